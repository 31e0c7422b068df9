halin_gtest(certify halin::certify)
halin_python_tests(certify)
