#include <halin/detail/format.hpp>
#include <halin/detail/text.hpp>

namespace halin::detail {

void Writing::note_if_names_are_lost(Vertex first) const {
  const auto last = static_cast<Vertex>(names.size() - 1);
  if (is_generated || names.size() == 0 ||
      (names.are_numbers() && names.number(0) == first && names.number(last) == first + last))
    return;
  note("names",
       fmt::format("this format has no names: the vertices are numbered from {}, in their order",
                   first));
}

void Writing::refuse_names(bool (*is_bad)(std::string_view), std::string_view format) const {
  for (const std::string& name : UncheckedNames::words(names)) {
    if (is_bad(name))
      throw std::domain_error(
          fmt::format("{} cannot hold the name {}; JSON can", format, excerpt(name)));
  }
}

}  // namespace halin::detail
