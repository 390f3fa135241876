from django.urls import path

from reports.review import comment_views, decision_views, queue_views

urlpatterns = [
    path("queue/", queue_views.queue, name="queue"),
    path("queue/selected/", queue_views.bulk, name="bulk"),
    path("submissions/<id:pk>/start-review/", decision_views.start, name="start_review"),
    path("submissions/<id:pk>/accept/", decision_views.accept, name="accept"),
    path("submissions/<id:pk>/return/", decision_views.return_for_correction, name="return"),
    path("submissions/<id:pk>/release/", decision_views.release, name="release"),
    path("submissions/<id:pk>/assign/", decision_views.assign, name="assign"),
    path("submissions/<id:pk>/comments/", comment_views.comments, name="comments"),
    path("submissions/<id:pk>/comments/new/", comment_views.new_comment, name="new_comment"),
    path("submissions/<id:pk>/comments/<id:thread_id>/", comment_views.thread, name="thread"),
]
