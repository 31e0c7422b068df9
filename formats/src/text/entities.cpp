#include "text/entities.hpp"

#include <array>
#include <charconv>

#include "text/tokens.hpp"

namespace halin::detail {
namespace {

// HTML's names for the letters of Latin-1 and of Greek, in the order of their codes.
constexpr std::string_view latin_entities =
    "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn "
    "sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave "
    "Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml "
    "ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN "
    "szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave "
    "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute "
    "ucirc uuml yacute thorn yuml";
constexpr std::string_view greek_entities =
    "Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho ; "
    "Sigma Tau Upsilon Phi Chi Psi Omega ; ; ; ; ; ; ; alpha beta gamma delta epsilon zeta eta "
    "theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega";

std::optional<std::uint32_t> entity(std::string_view name) {
  constexpr std::array<std::pair<std::string_view, char>, 5> named{
      {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [known, character] : named) {
    if (name == known) return character;
  }
  for (auto [list, code] : {std::pair(latin_entities, 0xA0U), {greek_entities, 0x391U}}) {
    for (; !list.empty() && !name.starts_with('#'); ++code) {
      if (cut_word(list) == name) return code;
    }
  }
  const bool is_hex = name.starts_with("#x");
  if (!name.starts_with('#')) return std::nullopt;
  std::uint32_t code = 0;
  const char* end =
      std::from_chars(name.begin() + (is_hex ? 2 : 1), name.end(), code, is_hex ? 16 : 10).ptr;
  const bool is_character = code > 0 && code <= 0x10FFFF && (code < 0xD800 || code >= 0xE000);
  return end == name.end() && is_character ? std::optional(code) : std::nullopt;
}

}  // namespace

std::string without_entities(std::string_view text) {
  std::string plain;
  while (!text.empty()) {
    const std::size_t end = text[0] == '&' ? text.substr(0, 12).find(';') : std::string_view::npos;
    const auto code =
        end == std::string_view::npos ? std::nullopt : entity(text.substr(1, end - 1));
    if (code) {
      append_utf8(plain, *code);
    } else {
      plain.push_back(text[0]);
    }
    text.remove_prefix(code ? end + 1 : 1);
  }
  return plain;
}

}  // namespace halin::detail
