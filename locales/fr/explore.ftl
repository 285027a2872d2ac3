# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

explore-title = Explorer une paire de règles
explore-rule-f = Règle f, qui donne la ligne suivante
explore-rule-g = Règle g, qui donne la colonne suivante
explore-rule-placeholder = Règle ou carré latin
explore-square = Carré latin d’ordre { $order }
explore-swap = Échanger
explore-random = Au hasard
explore-random-kind = Paires au hasard
explore-random-any = Quelconque
explore-random-linear = Linéaire
explore-random-maximal = Linéaire maximale
explore-random-nonlinear = Non linéaire
explore-finding-pair = Recherche d’une paire
explore-field = Corps
explore-diameter = Diamètre
explore-diameter-automatic = Automatique
explore-order = Ordre { $order }
explore-mirrored = Lire les codes en miroir
explore-file-unread = Ce fichier est illisible. Dépose un fichier texte, ou colle son texte.
explore-examples = Exemples
explore-example-linear = Maximale, linéaire, { $side } × { $side }
explore-example-nonlinear = Non linéaire, { $side } × { $side }
explore-example-order = L’ordre compte, { $side } × { $side }
explore-example-short = Beaucoup de cycles courts, { $side } × { $side }
explore-example-maximal = Maximale, non linéaire, { $side } × { $side }
explore-example-field = GF({ $q }), maximale, { $side } × { $side }
explore-example-perfect = GF({ $q }), parfaite, { $side } × { $side }
explore-example-euler = La paire impossible d’Euler, 10 × 10
explore-example-large = Grande, { $side } × { $side }
explore-example-huge = Énorme, non linéaire, { $side } × { $side }
explore-example-vast = Diamètre 65 : trop grande à dessiner
explore-example-not-orthogonal = Non orthogonale, { $side } × { $side }
explore-example-not-latin = Non latine, { $side } × { $side }
explore-show = Ce que montre la grille
explore-show-both = Les deux
explore-show-cycles = Cycles
explore-show-rings = Anneaux
explore-show-space-time = Espace-temps
explore-too-large = Les grilles sont dessinées jusqu’à 4096 cases de côté.
explore-pixels-key = Foncé : visité. Pâle : le reste du chemin. Zoome pour voir les étiquettes.
explore-rings-left-out = { $count ->
    [one] Les anneaux omettent la plus petite longueur.
   *[other] Les anneaux omettent les { $count } plus petites longueurs.
}
explore-diagram-row = ligne
explore-diagram-column = col.
explore-diagram = Diagramme espace-temps des sauts { $first } à { $last } : une ligne par saut, et une colonne par cellule de l’état.
explore-back = Reculer
explore-play = Lancer
explore-pause = Pause
explore-step = Avancer
explore-timeline = Sauts depuis le départ
explore-rate = { $rate }/s
explore-fastest = Maximum
explore-speed = Vitesse
explore-start = Départ
explore-go-to = Aller au saut
explore-at-start = Au départ
explore-at-start-of = Au départ, de période { $period }
explore-jump = Saut { $step }
explore-jump-of = Saut { $step } sur { $length }
explore-home = { $count ->
    [one] De retour après { $count } saut
   *[other] De retour après { $count } sauts
}
explore-caught = Pris dans une boucle de { $period }
explore-cell = Ligne { $row }, colonne { $column } : { $label }
explore-longest = <big>{ $longest }</big> cases sur { $cells } dans le plus long cycle
explore-linear = Orthogonale et linéaire.
explore-affine = Orthogonale et affine.
explore-nonlinear = Orthogonale et non linéaire.
explore-perfect = Maximale : un cycle visite toutes les cases.
explore-maximal = Maximale : un cycle visite toutes les cases sauf une.
explore-primitive = Maximale, car son polynôme minimal, { $polynomial }, est primitif.
explore-not-maximal = Pas maximale : il en faut { $length }.
explore-not-orthogonal = Non orthogonale
explore-same-label = Les cases ({ $first }) et ({ $second }) indiquent toutes deux { $label }.
explore-common-factor = Les polynômes des règles ont le facteur commun { $factor }.
explore-not-latin = Pas latin
explore-same-symbol = Le carré de { $rule } a { $symbol } en ({ $first }) et en ({ $second }).
explore-unread = Pas de résultat tant que les deux règles ne sont pas lisibles
explore-working = Calcul des cycles
explore-stopped = Arrêté avant le résultat.
explore-run-again = Relancer
explore-play-pair = Jouer cette paire
explore-pin = Épingler
explore-cite = Citer
explore-tabs = En savoir plus sur cette paire
explore-tab-cycles = Cycles
explore-tab-rules = Règles
explore-tab-algebra = Algèbre
explore-tab-mates = Compagnons
explore-tab-sbox = Boîte S
explore-tab-keystream = Flux
explore-tab-export = Exporter
explore-chart-cells = Cases par longueur de cycle
explore-chart-cycles = Cycles par longueur
explore-chart-options = Options du graphique
explore-chart-count-cycles = Compter les cycles, pas les cases
explore-chart-log = Échelle logarithmique
explore-cycles-of = { $count ->
    [one] { $count } cycle de longueur { $length }
   *[other] { $count } cycles de longueur { $length }
}
explore-cycle-sum = Somme des cycles, en (nombre, longueur)
explore-no-cycles = Une paire non orthogonale ne se découpe pas en cycles.
figure-download-named = Télécharger : { $name }
figure-caption = Avec une légende
figure-table = Afficher en tableau
figure-keys = { $name }. Les flèches lisent chaque valeur.
figure-board = Grille
figure-zoom-in = Zoomer
figure-zoom-out = Dézoomer
figure-board-keys = Grille de { $side } cases sur { $side }. Les flèches déplacent, Entrée choisit une case, plus et moins zooment.
figure-rings-keys = Les cycles en anneaux, le plus long de longueur { $longest }. Haut et bas changent d’anneau, gauche et droite le parcourent, Entrée choisit.
figure-cell = Ligne { $row }, colonne { $column } indique { $label }.
figure-face-down = Ligne { $row }, colonne { $column } est cachée.
figure-start = Le départ.
figure-here = Tu es ici.
figure-visited = Visitée.
figure-lit = En surbrillance.
figure-cycle = Cycle { $name }.
figure-on-path = Numéro { $number } sur { $length } du chemin.
figure-place = Place { $place } sur son anneau.
figure-ring = { $count ->
    [one] Anneau { $ring } sur { $rings } : { $count } cycle de longueur { $length }.
   *[other] Anneau { $ring } sur { $rings } : { $count } cycles de longueur { $length }.
}
figure-clash = En conflit.
figure-wrong = Pas celle-ci.
figure-right = Trouvée.
figure-hinted = Indiquée.
figure-scouted = Sondée.
figure-crossed = Barrée.
