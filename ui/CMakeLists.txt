set(CMAKE_AUTOMOC ON)
miara_library(miara_ui)
target_link_libraries(miara_ui PUBLIC miara_io Qt6::Widgets Qt6::Charts Qt6::PrintSupport PRIVATE Qt6::Svg)
miara_precompile(miara_ui QApplication QBoxLayout QCheckBox QComboBox QDialog QDir QHeaderView QKeyEvent QLabel QLineEdit QMenu
    QMessageBox QPainter QPointer QPushButton QSettings QStyledItemDelegate QTableView QTextBrowser QTimer QUndoStack any future map optional)
