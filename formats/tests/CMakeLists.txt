halin_gtest(formats halin::formats)
