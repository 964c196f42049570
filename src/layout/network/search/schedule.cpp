#include "layout/network/search/schedule.h"

#include "base/portable_math.h"
#include "layout/network/search/tune.h"

namespace graphfit::search {
namespace {

TUNE(kM1, 2600);
TUNE(kM2, 4500);
TUNE(kM3, 520);
TUNE(kT0, 0.46);
TUNE(kT1, 0.1);
TUNE(kT2, 0.1);
TUNE(kT3, 0.028);
TUNE(kC0, 1.3);
TUNE(kC1, 1.4);
TUNE(kC2, 2.5);
TUNE(kC3, 10);
TUNE(kC4, 300);
TUNE(kL0, 0.15);
TUNE(kL1, 0.056);
TUNE(kL2, 0.029);
TUNE(kL3, 0.0063);
TUNE(kN0, 1);
TUNE(kN2, 0.23);
TUNE(kN3, 0.039);
TUNE(kD2, 0.85);
TUNE(kD3, 1.1);
TUNE(kP0, 0.04);
TUNE(kP, 0.08);
TUNE(kS0, 2.8);
TUNE(kS2, 0.99);
TUNE(kX, 0.083);
TUNE(kAim, 0.68);
TUNE(kJump, 0.25);
TUNE(kSwap, 0.085);
TUNE(kIns, 0.12);
TUNE(kRe, 0.33);
TUNE(kBent, 0.3);
TUNE(kJump1, 0.26);
TUNE(kIns1, 0.14);
TUNE(kSwap1, 0.08);
TUNE(kStray, 0.3);
TUNE(kExcessCap, 0.32);
TUNE(kExcessP, 14);
constexpr int kMovesPerRound = 4;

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

}  // namespace

Season gathering() {
  return {{kT0, {0, kN0, kL0, kP0, kX, kC0, kS0, 0, kStray}},
          {kT1, {0, kN0, kL1, kP0, kX, kC1, kS0, 0, kStray}},
          {0.4F, kJump1, kSwap1, kIns1, 0.02F, 0, 0},
          kM1};
}
Season wiring() {
  return {{kT2, {kD2, kN2, kL2, kP, kX, kC2, kS2, 0, kStray}},
          {kT3, {kD3, kN3, kL3, kP, kX, kC3, 0.1F, 0, kStray}},
          {0.4F, kJump, kSwap, kIns, 0.02F, kRe, kBent},
          kM2};
}
Season mending() {
  return {{0.03F, {kD3, kN3, kL3, kP, kX, 4, 0, 0.3F, 0.6F}},
          {0.01F, {kD3, kN3, kL3, kP, kX, kC4, 0, 0.3F, 0.6F}},
          {0.6F, kJump, kSwap, kIns, 0.02F, kRe, kBent},
          1500};
}
Season settling() {
  return {{kT3 / 2, {kD3, kN3, kL3, kP, kX, kC3, 0.1F, 0, kStray}},
          {0.0005F, {kD3, kN3, kL3, kP, kX, kC4, 0.1F, 0, kStray}},
          {1, kJump / 2, kSwap / 2, kIns, 0.01F, 2 * kRe, kBent},
          kM3};
}

void anneal(Board& board, Random& random, const Season& season, float effort,
            const std::function<void(float)>& on_round) {
  const Pool& pool = board.pool();
  const int rounds = std::max(8, static_cast<int>(season.moves * effort / kMovesPerRound));
  const float response = std::min(0.2F, 30.0F / static_cast<float>(rounds));
  for (int round = 0; round < rounds; ++round) {
    const float share = static_cast<float>(round) / static_cast<float>(rounds - 1);
    const float excess = static_cast<float>(board.wires.crossings()) -
                         kAim * pool.crossing_aim * static_cast<float>(board.wires.drawn_count() + 1);
    const float crossing_price =
        board.prices.crossing *
        (1 + response * limited(excess / (3 + 0.2F * static_cast<float>(board.wires.crossings())), 1));
    board.prices = between(season.first.prices, season.last.prices, share);
    board.prices.crossing =
        std::clamp(crossing_price, board.prices.crossing / std::clamp(4 * pool.crossing_aim, 1.0F, 4.0F), 1e4F);
    board.prices.presence *= 1 + kExcessP * std::min(pool.excess, kExcessCap);
    if (pool.crossing_aim == 0) board.prices.crossing = 1e4F;
    make_moves(board, random, season.mix, between(season.first.temperature, season.last.temperature, share),
               kMovesPerRound * pool.expected);
    if (on_round) on_round(share);
  }
}

}  // namespace graphfit::search
