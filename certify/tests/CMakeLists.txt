halin_gtest(certify)
halin_python_tests(certify)
