halin_gtest(formats halin::formats)
halin_python_tests(formats)
