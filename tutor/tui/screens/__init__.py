"""The application's screens, one to a module. `app.TutorApp` switches between them."""
