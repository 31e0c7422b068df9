// The version of everything. CMake, pip and the proved checker's build read it from here, since
// this folder must build on its own.
#pragma once

#define HALIN_VERSION "1.2.0"
