# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

boot-loading = Chargement…
boot-stalled = Si rien ne se passe, vérifie que JavaScript est activé, puis recharge la page.
boot-no-wasm = Ce navigateur n’a pas WebAssembly, ou l’a désactivé. Essaie une version récente de Firefox, Chrome, Edge ou Safari.
boot-no-download = La page n’a pas pu être téléchargée. Vérifie ta connexion et recharge.
boot-needs-server = Cette page a besoin d’un serveur web : elle ne marche ni depuis un disque, ni dans un cadre isolé. Le fichier unique qui l’accompagne le peut.
boot-open-single-file = Ouvrir square-game.html
boot-no-start = La page n’a pas pu démarrer. Il lui faut un navigateur de 2023 ou plus récent, sur un site qui autorise WebAssembly.
boot-panic = Un problème est survenu dans la page. Recharge-la : le lien garde ta place.
boot-no-workers = Les tâches de fond n’ont pas pu démarrer : les longs calculs se font dans la page, plus lentement. Un nouvel essai a lieu à chaque calcul.
boot-blocked-title = Rien n’a été enregistré ?
boot-blocked-cause = La page qui entoure celle-ci bloque peut-être les téléchargements, comme Jupyter.
boot-blocked-text = Copie plutôt ce texte, et enregistre-le sous ce nom :
boot-blocked-binary = Ouvre cette adresse dans un autre onglet, et télécharges-y le fichier.
boot-copy = Copier
boot-copied = Copié
boot-close = Fermer
