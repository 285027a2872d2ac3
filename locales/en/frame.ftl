# The language's own name for itself, as the chooser shows it.
language-name = English
# What parts the thousands in 65,535. Write a space as { "\u202F" }.
language-digit-separator = ,

## The site's frame. The names of the views stand under icons on a phone: ten letters at most.

frame-views = Views
frame-play = Play
frame-learn = Learn
frame-explore = Explore
frame-search = Search
frame-lists = Lists
frame-worksheet = Worksheet
frame-share = Share
frame-share-or-embed = Share / embed
frame-more = More
frame-language = Language
# Heads the list of languages other than English.
frame-language-unreviewed = Translated by a model, not yet reviewed by native speakers
frame-dark-theme = Switch to the dark theme
frame-light-theme = Switch to the light theme
frame-full-screen = Full screen
frame-leave-full-screen = Leave full screen
# $view is the name of a view, such as Play.
frame-back = Back to { $view }
# A link to the paper follows.
frame-credit = Everything is computed in your browser. The game comes from a paper by { $author }:
frame-close = Close
frame-cancel = Cancel
frame-dismiss = Dismiss
frame-stars = { $count } of { $most } stars

## Things that went wrong.

frame-storage-failed = This browser’s storage is full or blocked. What you do now lasts only until the tab closes.
frame-language-unknown = There is no translation for “{ $tag }” yet.
frame-language-failed = { $language } could not be loaded. It needs a connection, or a copy that was saved in that language.
# Details in English follow.
frame-link-fault = Part of the link cannot be read. The rest of it is open below.
