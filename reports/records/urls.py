from django.urls import path

from reports.records import download_views, verify_views, version_views

urlpatterns = [
    path("submissions/<id:pk>/copy/", download_views.copy, name="copy"),
    path("submissions/<id:pk>/pdf/", download_views.pdf, name="pdf"),
    path("submissions/<id:pk>/record/", download_views.record, name="record"),
    path("submissions/<id:pk>/attachments/<slug:sha256>/", download_views.attachment, name="attachment"),
    path("verify/", verify_views.verify, name="verify"),
    path("verify/keys/", verify_views.keys, name="keys"),
    path("verify/keys.pem", verify_views.keys_file, name="keys_file"),
    path("submissions/<id:pk>/", version_views.summary, name="submission"),
    path("submissions/<id:pk>/review/", version_views.review, name="review"),
    path("submissions/<id:pk>/results/<slug:page>/", version_views.results, name="results"),
]
