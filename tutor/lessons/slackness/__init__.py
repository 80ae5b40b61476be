"""The task `slackness`: the student tests points for optimality by complementary slackness."""
