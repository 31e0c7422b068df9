find_package(Boost 1.74 REQUIRED)
halin_gtest(core halin::core Boost::headers)
