halin_gtest(checker halin::checker)
