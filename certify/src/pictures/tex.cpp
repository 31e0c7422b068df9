#include "pictures/tex.hpp"

#include <array>
#include <charconv>
#include <optional>

#include <halin/detail/text.hpp>

#include "pictures/filled.hpp"

namespace halin::detail {
namespace {

// Between blanks, from U+00C0 and from U+0391. A ? stands for one that the fonts lack.
constexpr std::string_view latin =
    R"(\`A \'A \^A \~A \"A \AA \AE \c{C} \`E \'E \^E \"E \`I \'I \^I \"I ? \~N \`O \'O \^O \~O \"O )"
    R"($\times$ \O \`U \'U \^U \"U \'Y ? \ss \`a \'a \^a \~a \"a \aa \ae \c{c} \`e \'e \^e \"e \`\i )"
    R"(\'\i \^\i \"\i ? \~n \`o \'o \^o \~o \"o $\div$ \o \`u \'u \^u \"u \'y ? \"y )"
    R"(\=A \=a \u{A} \u{a} ? ? \'C \'c \^C \^c \.C \.c \v{C} \v{c} \v{D} \v{d} ? ? \=E \=e \u{E} )"
    R"(\u{e} \.E \.e ? ? \v{E} \v{e} \^G \^g \u{G} \u{g} \.G \.g \c{G} ? \^H \^h ? ? \~I \~\i \=I )"
    R"(\=\i \u{I} \u\i ? ? \.I \i IJ ij \^J \^\j \c{K} \c{k} ? \'L \'l \c{L} \c{l} \v{L} \v{l} ? ? )"
    R"(\L \l \'N \'n \c{N} \c{n} \v{N} \v{n} ? ? ? \=O \=o \u{O} \u{o} \H{O} \H{o} \OE \oe \'R \'r )"
    R"(\c{R} \c{r} \v{R} \v{r} \'S \'s \^S \^s \c{S} \c{s} \v{S} \v{s} \c{T} \c{t} \v{T} \v{t} ? ? )"
    R"(\~U \~u \=U \=u \u{U} \u{u} \r{U} \r{u} \H{U} \H{u} ? ? \^W \^w \^Y \^y \"Y \'Z \'z \.Z \.z )"
    R"(\v{Z} \v{z})";
constexpr std::string_view greek =
    R"(A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P ? \Sigma T \Upsilon \Phi X \Psi )"
    R"(\Omega ? ? ? ? ? ? ? \alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa )"
    R"(\lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega)";

std::optional<std::string_view> entry_of(std::string_view list, std::uint32_t index) {
  for (; index > 0 && list.find(' ') != std::string_view::npos; --index)
    list.remove_prefix(list.find(' ') + 1);
  list = list.substr(0, list.find(' '));
  return index == 0 && list != "?" ? std::optional(list) : std::nullopt;
}

// The braces keep a sign from joining the next in a ligature. The typewriter font has all of ASCII.
std::optional<std::string> spelling_of(std::uint32_t code) {
  const auto c = static_cast<char>(code);
  if (code >= ' ' && code <= '~') {
    if (std::string_view("#$%&").find(c) != std::string_view::npos)
      return filled("{\\char{}}", code);
    if (std::string_view("\\{}_^~\"<>|").find(c) != std::string_view::npos)
      return filled("{\\ttfamily\\char{}}", code);
    return is_digit(c) || ((c | 32) >= 'a' && (c | 32) <= 'z') ? std::string{c}
                                                               : std::string{'{', c, '}'};
  }
  if (const auto letter = entry_of(latin, code - 0xC0)) return filled("{{}}", *letter);
  if (const auto letter = entry_of(greek, code - 0x391)) return filled("${}$", *letter);
  return std::nullopt;
}

}  // namespace

std::string tex_text(std::string_view text) {
  std::string tex;
  while (!text.empty()) {
    const std::uint32_t code = cut_code_point(text);
    std::array<char, 8> digits{};
    const std::string hex(digits.data(), std::to_chars(digits.begin(), digits.end(), code, 16).ptr);
    tex += spelling_of(code).value_or(filled("{\\tiny\\uppercase{[U+{}]}}", hex));
  }
  return tex;
}

bool can_typeset(std::string_view text) {
  while (!text.empty()) {
    if (!spelling_of(cut_code_point(text))) return false;
  }
  return true;
}

}  // namespace halin::detail
