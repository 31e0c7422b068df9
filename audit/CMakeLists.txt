# The program and the Python package use it. It has no public interface, and is not installed.
file(GLOB sources CONFIGURE_DEPENDS src/*.cpp)
add_library(halin_audit STATIC ${sources})
add_library(halin::audit ALIAS halin_audit)
set_target_properties(halin_audit PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_include_directories(halin_audit PUBLIC include PRIVATE src ../proptests/include)
target_link_libraries(halin_audit PUBLIC halin::certify)
