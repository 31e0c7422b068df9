halin_python_tests(certify)
