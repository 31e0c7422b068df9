halin_gtest(formats)
