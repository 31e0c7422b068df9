halin_gtest(cli)
