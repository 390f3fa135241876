from django.urls import path

from reports.review import comment_views, decision_views, queue_views

urlpatterns = [
    path("queue/", queue_views.queue, name="queue"),
    path("queue/selected/", queue_views.bulk, name="bulk"),
    path("submissions/<int:pk>/start-review/", decision_views.start, name="start_review"),
    path("submissions/<int:pk>/accept/", decision_views.accept, name="accept"),
    path("submissions/<int:pk>/return/", decision_views.return_for_correction, name="return"),
    path("submissions/<int:pk>/release/", decision_views.release, name="release"),
    path("submissions/<int:pk>/assign/", decision_views.assign, name="assign"),
    path("submissions/<int:pk>/comments/", comment_views.comments, name="comments"),
    path("submissions/<int:pk>/comments/new/", comment_views.new_comment, name="new_comment"),
    path("submissions/<int:pk>/comments/<int:thread_id>/", comment_views.thread, name="thread"),
]
