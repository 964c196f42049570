#include "layout/network/search/schedule.h"

#include "base/portable_math.h"

// The figures here were tuned together, by stochastic gradient ascent on co-author, character and flight networks.
namespace graphfit::search {
namespace {

constexpr int kMovesPerMemberAndRound = 4;
/// The annealer leaves a part of the crossings to the hidden links that are routed after it.
constexpr float kShareOfCrossings = 0.63F;
constexpr float kProhibitive = 1e4F;

constexpr Prices kCooled{.drawn = 1.1F,
                         .nearness = 0.033F,
                         .length = 0.0064F,
                         .presence = 0.087F,
                         .crossing = 0.067F,
                         .crowding = 8.2F,
                         .slack = 0.1F,
                         .straying = 0.3F};
constexpr MoveMix kEveryMove{
    .nudge = 0.4F, .jump = 0.24F, .swap = 0.08F, .insert = 0.16F, .remove = 0.02F, .reroute = 0.36F};

/// By equal factors where both ends allow it.
float between(float first, float last, float share) {
  if (first == last) return first;
  if (first <= 0 || last <= 0) return first + (last - first) * share;
  return first * static_cast<float>(portable::pow(last / first, share));
}

Prices between(const Prices& first, const Prices& last, float share) {
  Prices prices;
  for (float Prices::*price : {&Prices::drawn, &Prices::nearness, &Prices::length, &Prices::presence, &Prices::crossing,
                               &Prices::crowding, &Prices::slack, &Prices::leaving, &Prices::straying}) {
    prices.*price = between(first.*price, last.*price, share);
  }
  return prices;
}

/// The board's price, nudged by up to `response` towards the one that gives as many crossings as the pool aims at.
float steered_crossing_price(const Board& board, float least, float response) {
  const float aim = board.pool().crossing_aim;
  if (aim == 0) return kProhibitive;
  const auto crossings = static_cast<float>(board.wires.crossings());
  const float surplus = crossings - kShareOfCrossings * aim * static_cast<float>(board.wires.drawn_count() + 1);
  const float price = board.prices.crossing * (1 + response * limited(surplus / (3 + 0.2F * crossings), 1));
  return std::clamp(price, least / std::clamp(4 * aim, 1.0F, 4.0F), kProhibitive);
}

/// Hidden links are charged more in a dense graph, which would else be a wall of labels, and less in a long run, which
/// finds ways to draw them. Where most must stay hidden, the charge fades, or it would favour vertices with few links.
float presence_factor(const Pool& pool) {
  if (!pool.charges_hidden_links) return 0;
  const float hope = std::min(1.0F, (1 - pool.excess) / (1 - Pool::kHopelessExcess));
  return hope * hope * (1 + 14 * std::min(pool.excess, 0.32F)) *
         (pool.problem().settings.layout.effort == Effort::kBest ? 0.75F : 1);
}

}  // namespace

Season gathering() {
  const Prices hot{.nearness = 1.1F,
                   .length = 0.17F,
                   .presence = 0.043F,
                   .crossing = kCooled.crossing,
                   .crowding = 1.3F,
                   .slack = 2.8F,
                   .straying = kCooled.straying};
  Season season{{0.52F, hot}, {0.092F, hot}, kEveryMove, 2300};
  season.last.prices.length = 0.054F;
  season.last.prices.crowding = 1.6F;
  season.mix.reroute = 0;
  return season;
}

Season wiring() {
  Prices warm = kCooled;
  warm.drawn = 0.93F;
  warm.nearness = 0.23F;
  warm.length = 0.027F;
  warm.crowding = 1.9F;
  warm.slack = 0.84F;
  return {{0.12F, warm}, {0.027F, kCooled}, kEveryMove, 4500};
}

Season settling() {
  Season season{{0.0135F, kCooled}, {0.0005F, kCooled}, kEveryMove, 580};
  season.last.prices.crowding = 300;
  season.mix.nudge = 1.3F;
  season.mix.reroute = 0.9F;
  return season;
}

Season mending() {
  Prices homely = kCooled;
  homely.slack = 0;
  homely.leaving = 0.3F;
  homely.straying = 0.6F;
  Season season{{0.03F, homely}, {0.01F, homely}, kEveryMove, 1500};
  season.first.prices.crowding = 4;
  season.last.prices.crowding = 300;
  return season;
}

void anneal(Board& board, Random& random, const Season& season, float effort,
            const std::function<void(float)>& on_round) {
  const Pool& pool = board.pool();
  const int rounds = std::max(8, static_cast<int>(season.moves * effort / kMovesPerMemberAndRound));
  const float response = std::min(0.2F, 30.0F / static_cast<float>(rounds));
  for (int round = 0; round < rounds; ++round) {
    const float share = static_cast<float>(round) / static_cast<float>(rounds - 1);
    Prices prices = between(season.first.prices, season.last.prices, share);
    prices.crossing = steered_crossing_price(board, prices.crossing, response);
    prices.presence *= presence_factor(pool);
    board.prices = prices;
    const float temperature = between(season.first.temperature, season.last.temperature, share);
    make_moves(board, random, season.mix, temperature, kMovesPerMemberAndRound * pool.expected);
    if (on_round) on_round(share);
  }
}

}  // namespace graphfit::search
