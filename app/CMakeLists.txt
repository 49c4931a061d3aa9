add_subdirectory(cli)
add_subdirectory(reader)
add_subdirectory(window)
add_subdirectory(survey_tracks)
