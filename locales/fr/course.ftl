# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

course-assignment = Devoir
course-next = Suivant
course-skip = Passer
course-results = Résultats
course-item-puzzle = Casse-tête, { $size } × { $size }, { $grade }
course-item-question = Apprendre : { $title }
course-line-finished = { $place }. { $title } : { $stars } sur 3 étoiles
course-line-unfinished = { $place }. { $title } : non terminé
course-unfinished = non terminé
course-who = Qui joue ?
course-student = Élève { $number }
course-new-student = Quelqu’un d’autre
course-your-results = Tes résultats
course-total = { $score } sur { $best } étoiles
course-pass-reached = { $percent } %, ce qui atteint le seuil de réussite de { $mark } %.
course-pass-not-reached = { $percent } %. Le seuil de réussite est de { $mark } %.
course-your-name = Ton nom
course-name-line = Nom : { $name }
course-copy = Copier les résultats
course-copied = Copié
course-not-copied = Sélectionne le texte pour le copier
course-save = Enregistrer un fichier
course-forgeable = Un résultat produit dans un navigateur peut être falsifié : il ne prouve pas le travail.
course-hand-in = Rendre
course-hand-in-warning = Une fois le devoir rendu, ton cours ne te laissera peut-être plus gagner d’étoiles.
course-keep-working = Continuer
course-handed-in = Rendu. Vérifie dans ton cours que la note est arrivée.
course-send-again = Renvoyer
course-try-again = Réessayer
course-refused = Ta note n’a pas pu être enregistrée. Réessaie et, si cela échoue encore, enregistre tes résultats dans un fichier.
course-offline = Tu es hors ligne : ta note n’est peut-être pas arrivée. Elle sera renvoyée à ton retour.
course-no-platform = Aucun cours trouvé : aucune note n’est envoyée. Copie ou enregistre tes résultats pour les rendre.
course-not-graded = Ceci est un aperçu ou une relecture : rien n’est noté.
course-unreadable = Ton travail précédent est illisible : aucune note n’est envoyée. Rouvre cette page, ou enregistre tes résultats dans un fichier.
course-worksheet = Fiche d’exercices
course-size = Taille
course-grade = Difficulté
course-how-many = Combien
course-puzzles = { $count ->
    [one] { $count } casse-tête
   *[other] { $count } casse-têtes
}
course-new-puzzles = Nouveaux casse-têtes
course-print = Imprimer
course-making = Création des casse-têtes
course-count-fault = Une fiche contient de 1 à { $most } casse-têtes. Choisis un nombre dans cet intervalle.
course-sheet-title = Remplis la grille
course-sheet-name = Nom
course-sheet-rules = Écris un nombre de <b>1 à { $size }</b> dans chaque moitié vide. Chaque ligne et chaque colonne a chaque nombre une fois en haut, et une fois en bas. Les deux nombres d’une tuile sont son étiquette, et <b>aucune étiquette ne se répète</b>. Il n’y a jamais à deviner.
course-sheet-tour-rules = Une étiquette désigne la tuile suivante : la ligne en haut, la colonne en bas. <b>Un seul circuit</b> visite autant de tuiles qu’indiqué, donc aucune boucle ne doit se fermer trop tôt. Une tuile hors du circuit mène à elle-même.
course-answers = Solutions
course-answers-note = Les nombres donnés sont en <b>gras</b>.
course-sheet-source = { $size } × { $size } · { $grade } · graine { $seed }
course-puzzle = Casse-tête { $number }
course-puzzle-with-tour = Casse-tête { $number } · un circuit de { $cells } tuiles
