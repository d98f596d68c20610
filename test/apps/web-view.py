# Shows the URL that it is given in Qt's web view, which is a Chromium.
import sys

from PyQt5.QtCore import QUrl
from PyQt5.QtWebEngineWidgets import QWebEngineView
from PyQt5.QtWidgets import QApplication

application = QApplication(["web-view", "--no-sandbox", "--disable-gpu"])
view = QWebEngineView()
view.resize(1280, 720)
view.load(QUrl(sys.argv[1]))
view.show()
application.exec_()
