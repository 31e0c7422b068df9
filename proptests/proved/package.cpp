// The Debian package has the proved checker, which needs neither Coq nor OCaml.
#include "agreement.hpp"

namespace halin::proptests {
namespace {

TEST(Package, HasTheProvedCheckerAndItsManual) {
  const Shell shell;
  shell.output("cpack --config $HALIN_BUILD/CPackConfig.cmake -B . && dpkg-deb -x *.deb .");
  EXPECT_EQ(shell.run("dpkg-deb -f *.deb Depends | grep -i -e coq -e ocaml").status, 1);
  EXPECT_EQ(shell.run("ldd usr/bin/halin-check-proved | grep -i -e coq -e caml").status, 1);
  shell.write("k4.g6", "C~\n");
  EXPECT_EQ(shell.output("halin certify k4.g6 | env -i usr/bin/halin-check-proved --graph k4.g6"),
            shell.output("halin certify k4.g6 | halin-check --graph k4.g6"));
  const std::string flags = " | tr -d '\\\\' | grep -oE -- '--[a-z-]+' | sort -u";
  EXPECT_EQ(shell.output("cat usr/share/man/man1/halin-check-proved.1" + flags),
            shell.output("halin-check-proved --help" + flags));
}

}  // namespace
}  // namespace halin::proptests
