#include <halin/generate.hpp>

#include "commands/command.hpp"
#include "graph_output.hpp"
#include "system/terminal.hpp"

namespace halin::cli {
namespace {

class GenerateCommand : public Command {
 public:
  Help help() const override {
    return {"generate", "Write random members of a class, or all of them",
            "halin generate halin 12 --all"};
  }

  void define(Flags& flags) override {
    flags.graph_class(class_);
    flags.number("N", vertices_, {}, ~std::uint64_t{0}, "The number of vertices").require();
    flags.seed(seed_);
    const Flag count =
        flags.number("--count", count_, {}, ~std::uint64_t{0}, "How many (default 1)");
    flags.toggle("--all", all_, "Every member, once up to isomorphism").exclude(count);
    flags.choice("--to", to_, format_names(true),
                 "The format (default graph6, or sparse6 past 62 vertices)");
    flags.limit(max_vertices_);
  }

  int run(const std::string& output) override {
    const std::size_t n = vertices_;
    if (n > max_vertices_) {
      fail("{} vertices are past the limit of {}; see --max-vertices", n, max_vertices_);
    }
    if (!has_member(class_, n) && !all_) {
      fail("no {} graph has {} vertices: it takes {}at least 4", name_of(class_), n,
           n < 4 ? "" : "an even number, and ");
    }
    const Format* const chosen = chosen_format(to_, output);
    const Format& format = chosen != nullptr ? *chosen : default_format(n);
    if (all_ || count_ > 1) require_holds_many(format);
    with_output(output, [&](Output& out) {
      Progress progress(output == "-");
      const auto write = [&](const Graph& graph) {
        format.write(out, {.graph = graph, .names = {}, .is_generated = true});
        progress.count(1, 16 * n);
      };
      out << format.header;
      if (all_) return for_each_member(class_, n, write);
      // The stride keeps the graphs of nearby seeds apart.
      constexpr std::uint64_t stride = 0x9E37'79B9'7F4A'7C15;
      for (std::uint64_t i = 0; i < count_; ++i) {
        write(random_member(class_, n, seed_ + i * stride));
      }
    });
    if (!has_member(class_, n)) tell(fmt::format("note: no such graph has {} vertices", n));
    return 0;
  }

 private:
  GraphClass class_ = GraphClass::halin;
  std::uint64_t vertices_ = 0, count_ = 1, seed_ = 1;
  std::size_t max_vertices_ = ReadOptions{}.max_vertices;
  bool all_ = false;
  std::string to_;
};

}  // namespace

std::unique_ptr<Command> generate_command() { return std::make_unique<GenerateCommand>(); }

}  // namespace halin::cli
