#include "text/math/symbols.h"

#include <algorithm>
#include <array>
#include <map>

namespace graphfit::math {
namespace {

struct SymbolGroup {
  Role role = Role::kOrdinary;
  bool italic = false;
  /// Separated by spaces: a character, then the tokens that stand for it, each with its backslash.
  std::string_view entries;
};

constexpr std::array<SymbolGroup, 8> kGroups = {{
    {Role::kOrdinary, true,
     R"(α \alpha β \beta γ \gamma δ \delta ε \epsilon \varepsilon ζ \zeta η \eta θ \theta \vartheta ι \iota κ \kappa )"
     R"(λ \lambda μ \mu ν \nu ξ \xi π \pi ρ \rho \varrho σ \sigma τ \tau υ \upsilon φ \phi \varphi χ \chi ψ \psi )"
     R"(ω \omega)"},
    {Role::kOrdinary, false,
     R"(Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Ξ \Xi Π \Pi Σ \Sigma Φ \Phi Ψ \Psi Ω \Omega ∞ \infty ∂ \partial )"
     R"(∇ \nabla ∅ \emptyset \varnothing ∀ \forall ∃ \exists ¬ \neg \lnot ∠ \angle ° \degree ′ \prime ℓ \ell )"
     R"(… \ldots \dots ··· \cdots | \vert \lvert \rvert ‖ \| \Vert % \% $ \$ & \& # \# _ \_)"},
    {Role::kOperator, false,
     R"(∑ \sum ∏ \prod ∫ \int sin \sin cos \cos tan \tan cot \cot arcsin \arcsin arccos \arccos arctan \arctan )"
     R"(sinh \sinh cosh \cosh tanh \tanh log \log ln \ln lg \lg exp \exp lim \lim min \min max \max det \det )"
     R"(gcd \gcd deg \deg)"},
    {Role::kBinary, false,
     R"(+ − * \ast · \cdot × \times ÷ \div ± \pm ∓ \mp ∘ \circ ∨ \vee \lor ∧ \wedge \land ∪ \cup ∩ \cap )"
     R"(∖ \setminus mod \bmod \mod)"},
    {Role::kRelation, false,
     R"(= : < \lt > \gt ≤ \le \leq ≥ \ge \geq ≠ \ne \neq ≈ \approx ≡ \equiv ∼ \sim ∝ \propto ∈ \in ∉ \notin )"
     R"(⊂ \subset ⊆ \subseteq ⊃ \supset ⊇ \supseteq ⊥ \perp ∥ \parallel ∣ \mid → \to \rightarrow )"
     R"(← \leftarrow \gets ↔ \leftrightarrow ↦ \mapsto ⇒ \Rightarrow \implies ⇐ \Leftarrow ⇔ \Leftrightarrow \iff)"},
    {Role::kOpening, false, R"(( [ { \{ \lbrace ⟨ \langle ⌊ \lfloor ⌈ \lceil)"},
    {Role::kClosing, false, R"(! ) ] } \} \rbrace ⟩ \rangle ⌋ \rfloor ⌉ \rceil)"},
    {Role::kPunctuation, false, ", ;"},
}};

std::map<std::string_view, Symbol> all_symbols() {
  std::map<std::string_view, Symbol> symbols;
  for (const SymbolGroup& group : kGroups) {
    std::string_view character;
    for (size_t start = 0; start < group.entries.size();) {
      const std::string_view word = group.entries.substr(start, group.entries.find(' ', start) - start);
      if (!word.starts_with('\\')) character = word;
      symbols[word] = {character, group.role, group.italic};
      start += word.size() + 1;
    }
  }
  symbols["-"] = symbols["−"];

  return symbols;
}

template <class Value, size_t kCount>
std::optional<Value> look_up(const std::array<std::pair<std::string_view, Value>, kCount>& table,
                             std::string_view key) {
  const auto found = std::find_if(table.begin(), table.end(), [&](const auto& entry) { return entry.first == key; });
  return found == table.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace

std::optional<Symbol> find_symbol(std::string_view token) {
  static const std::map<std::string_view, Symbol> symbols = all_symbols();
  const auto found = symbols.find(token);
  return found == symbols.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> find_space(std::string_view token) {
  constexpr std::array<std::pair<std::string_view, double>, 8> kSpaces = {{{"\\,", 3 / 18.0},
                                                                           {"\\:", 4 / 18.0},
                                                                           {"\\;", 5 / 18.0},
                                                                           {"\\!", -3 / 18.0},
                                                                           {"\\ ", 0.278},
                                                                           {"~", 0.278},
                                                                           {"\\quad", 1},
                                                                           {"\\qquad", 2}}};
  return look_up(kSpaces, token);
}

std::optional<std::string_view> double_struck(std::string_view letter) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kLetters = {
      {{"C", "ℂ"}, {"N", "ℕ"}, {"Q", "ℚ"}, {"R", "ℝ"}, {"Z", "ℤ"}}};
  return look_up(kLetters, letter);
}

}  // namespace graphfit::math
