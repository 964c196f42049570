#include "app/state/session.h"

#include <limits>
#include <new>
#include <utility>

#include "app/state/setting_changes.h"
#include "engine/wire.h"

namespace graphfit {
namespace {

/// Until a fit has taken this long, it shows nothing between its first drawing and its result, as that would only
/// flicker. One that keeps the picture still does not show the first either.
constexpr double kQuietSeconds = 1;

bool asks_no_more(const DetailSettings& wanted, const DetailSettings& drawn) {
  return wanted.max_vertices <= drawn.max_vertices && wanted.max_edges <= drawn.max_edges;
}

}  // namespace

template <class Action>
void Session::guarded(const Action& action) {
  try {
    action();
  } catch (const std::bad_alloc&) {
    notify(Notice{"The browser ran out of memory. Your work is intact.", true});
  } catch (const std::exception& error) {
    notify(Notice{error.what(), true});
  }
}

double Session::progress() const {
  if (import_) return import_->job->reports().progress;
  return fitting_ ? fitting_->progress() : 1;
}

void Session::notify(std::optional<Notice> notice) {
  notice_ = std::move(notice);
  failed_import_.reset();
}

void Session::open(browser::Source source) { read({source, settings_for_new_file(project().settings)}); }

void Session::read(ImportRequest request) {
  notify({});
  std::unique_ptr<Job> job = Job::load(request.source, wire::encode(request.settings));
  import_ = Import{std::move(request), std::move(job)};
}

void Session::retry_import(const Setting& setting, std::string_view value) {
  if (!failed_import_) return;
  guarded([&] {
    ImportRequest request = *failed_import_;
    request.settings = with_setting(request.settings, setting, value);
    read(std::move(request));
  });
}

void Session::set(const Setting& setting, std::string_view value) {
  guarded([&] {
    Project changed = project();
    changed.settings = with_setting(changed.settings, setting, value);
    if (setting.get(changed.settings) == setting.get(project().settings)) return;
    if (import_) import_->later_settings.emplace_back(&setting, value);
    if (setting.stage == Stage::kImport) {
      read({history_.present().source, changed.settings, ImportRequest::Purpose::kReadAgain});
    } else if (setting.stage == Stage::kScene) {
      restyle(changed);
    } else {
      // A new drawing that is still on its way is not worth keeping.
      const bool worth_keeping = history_.present().fitted || history_.present().resume;
      const bool still = worth_keeping && keeps_picture_still(setting, project().settings, changed.settings);
      refit(std::move(changed), still ? std::optional(Resume::kKeepStill) : std::nullopt);
    }
  });
}

void Session::slide(const Setting& setting, std::string value) {
  if (!figure_ || import_) return;
  if (!slide_ || slide_->setting != &setting) slide_ = Slide{&setting, figure_};
  slide_->value = std::move(value);
  slide_->ended = false;
  guarded([&] { continue_slide(); });
}

void Session::end_slide() {
  if (!slide_) return;
  slide_->ended = true;
  guarded([&] { continue_slide(); });
}

void Session::continue_slide() {
  // Cancelling a sketch would end its Worker, and a new one takes longer to start than the sketch to finish.
  if (!slide_ || (slide_->has_step && fitting_)) return;
  Slide going = *std::exchange(slide_, std::nullopt);
  const bool is_new = going.value != going.setting->get(project().settings);
  if (is_new || (going.ended && going.has_step)) {
    Step step = {project(), history_.present().source, false, Resume::kKeepStill};
    step.project.settings = with_setting(step.project.settings, *going.setting, going.value);
    // Going down and up again then brings each vertex back to its old place.
    const bool within_origin = asks_no_more(step.project.settings.detail, going.origin->project.settings.detail);
    step.project.drawing = (within_origin && is_new ? going.origin : figure_)->project.drawing;
    browser::mark(going.ended ? "fit-start" : "sketch-start");
    start_fit(plan_fit(step.project, step.resume), !going.ended);
    if (std::exchange(going.has_step, true)) {
      history_.present() = std::move(step);
      // Stopping keeps the last sketch, if that is of this value.
      fit_is_showing_ = !is_new;
    } else {
      history_.push(std::move(step));
    }
    notify({});
    unsaved_ = true;
  }
  if (!going.ended) slide_ = std::move(going);
}

void Session::edit(Edits edits) {
  if (edits == project().edits) return;
  Project changed = project();
  const bool same_focus = edits.focus == changed.edits.focus && edits.focus_steps == changed.edits.focus_steps;
  changed.edits = std::move(edits);
  guarded([&] {
    if (history_.present().fitted && !edits_need_new_layout(project(), changed.edits)) return restyle(changed);
    refit(std::move(changed), same_focus ? std::optional(Resume::kKeepStill) : std::nullopt);
  });
}

void Session::rearrange() {
  set(*find_setting("seed"), std::to_string(project().settings.layout.seed % std::numeric_limits<int>::max() + 1));
}

void Session::improve() {
  guarded([&] { refit(project(), Resume::kImprove); });
}

void Session::refit(Project changed, std::optional<Resume> resume) {
  // What is to stay still is what the user sees. A new drawing that is due and not yet seen stays due.
  const Step& present = history_.present();
  if (!figure_ || (!present.fitted && !present.resume && !fit_is_showing_)) resume.reset();
  changed.drawing = resume ? figure_->project.drawing : nullptr;
  advance_to({std::move(changed), present.source, false, resume});
}

void Session::restyle(const Project& changed) {
  Step step = history_.present();
  step.project.settings = changed.settings;
  step.project.edits = changed.edits;
  if (figure_) {
    Project shown = figure_->project;
    shown.settings.style = changed.settings.style;
    shown.edits.highlights = changed.edits.highlights;
    figure_ = std::make_shared<const Figure>(std::move(shown));
  }
  // A running fit goes on, and ends in this step.
  history_.push(std::move(step));
  notify({});
  unsaved_ = true;
}

void Session::advance_to(Step step) {
  // What can fail comes before any change.
  if (step.fitted) {
    figure_ = std::make_shared<const Figure>(step.project);
    fitting_.reset();
  } else {
    browser::mark("fit-start");
    start_fit(plan_fit(step.project, step.resume));
    if (step.project.graph != project().graph) figure_.reset();
  }
  slide_.reset();
  history_.push(std::move(step));
  notify({});
  unsaved_ = true;
}

void Session::start_fit(FitPlan plan, bool sketch) {
  fitting_.reset();
  fitting_.emplace(std::move(plan), sketch);
  fit_is_showing_ = false;
}

void Session::undo() {
  if (!can_undo()) return;
  history_.undo();
  arrive();
}

void Session::redo() {
  if (!can_redo()) return;
  history_.redo();
  arrive();
}

void Session::arrive() {
  import_.reset();
  fitting_.reset();
  slide_.reset();
  notify({});
  unsaved_ = true;
  const Step& step = history_.present();
  if (figure_ && figure_->project.graph != step.project.graph) figure_.reset();
  if (!step.project.graph) return;
  guarded([&] { step.fitted ? show(step.project.drawing) : start_fit(plan_fit(step.project, step.resume)); });
}

void Session::stop() {
  slide_.reset();
  if (import_) {
    import_.reset();
  } else if (fitting_) {
    guarded([&] { show_better_drawing(); });
    finish_fit();
  }
}

void Session::update() {
  if (import_) finish_import();
  if (fitting_) {
    fitting_->update();
    if (const std::optional<std::string> error = fitting_->error()) {
      guarded([&] { show_better_drawing(); });
      finish_fit();
      notify(Notice{*error, true});
    } else if (fitting_->finished()) {
      guarded([&] { show_better_drawing(); });
      finish_fit();
    } else if (!figure_) {
      show_progress();
    }
  }
  guarded([&] { continue_slide(); });
  if (history_.present().fitted && !slide_ && std::exchange(unsaved_, false)) {
    guarded([&] { browser::autosave(wire::encode(project()), history_.present().source); });
  }
}

void Session::finish_import() {
  if (!import_->job->reports().result && !import_->job->reports().error) return;
  const JobReports reports = std::move(import_->job->reports());
  const ImportRequest request = std::move(import_->request);
  const auto later_settings = std::move(import_->later_settings);
  const bool restoring = request.purpose == ImportRequest::Purpose::kRestore;
  import_.reset();
  if (reports.error) {
    notify(Notice{*reports.error, true});
    if (!restoring) failed_import_ = request;
    return;
  }
  guarded([&] {
    Project loaded = wire::decode_project(*reports.result);
    browser::mark("loaded");
    const bool fitted = loaded.drawing != nullptr;
    for (const auto& [setting, value] : later_settings) {
      if (!fitted) loaded.settings = with_setting(loaded.settings, *setting, value);
    }
    if (request.purpose == ImportRequest::Purpose::kReadAgain) loaded.edits = project().edits;
    advance_to({std::move(loaded), fitted ? request.original : request.source, fitted});
    if (restoring) unsaved_ = false;
  });
}

void Session::show_progress() {
  if (!fitting_) return;
  const bool has_picture = fit_is_showing_ || history_.present().resume == Resume::kKeepStill;
  if (has_picture && fitting_->seconds_running() < kQuietSeconds) return;
  guarded([&] { show_better_drawing(); });
}

void Session::show_better_drawing() {
  std::shared_ptr<const Drawing> drawing = fitting_->take_better_drawing();
  if (!drawing) return;
  const bool improving = history_.present().resume == Resume::kImprove && !fitting_->finished();
  if (improving && drawing->summary.score() <= project().drawing->summary.score()) return;
  show(std::move(drawing));
  if (!std::exchange(fit_is_showing_, true)) browser::mark("first-ready");
}

void Session::finish_fit() {
  fitting_.reset();
  if (!std::exchange(fit_is_showing_, false)) {
    const std::optional<Notice> reason = notice_;
    history_.abandon();
    arrive();
    notify(reason);
    return;
  }
  Step& step = history_.present();
  if (step.resume == Resume::kImprove && step.project.drawing->summary == figure_->drawing().summary) {
    notify(Notice{"The search found nothing that shows more. Another arrangement may."});
  }
  step.project.drawing = figure_->project.drawing;
  step.fitted = true;
  browser::mark(slide_ && slide_->has_step ? "sketch" : "final");
}

void Session::show(std::shared_ptr<const Drawing> drawing) {
  Project shown = project();
  shown.drawing = std::move(drawing);
  figure_ = std::make_shared<const Figure>(std::move(shown));
}

}  // namespace graphfit
