answer_files +=
