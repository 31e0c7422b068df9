halin_python_tests(audit)

find_package(Boost 1.74 REQUIRED)
add_executable(audit-boost ../../examples/audit/audit_boost.cpp)
target_compile_features(audit-boost PRIVATE cxx_std_20)
target_compile_options(audit-boost PRIVATE -O0)
target_link_libraries(audit-boost PRIVATE Boost::headers)
