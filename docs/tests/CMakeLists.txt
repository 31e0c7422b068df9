halin_python_tests(docs)
