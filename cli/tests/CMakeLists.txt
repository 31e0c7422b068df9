halin_gtest(cli)
halin_python_tests(cli)
