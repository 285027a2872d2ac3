# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

play-follow = Suis les étiquettes
play-back = À reculons
play-fill = Remplis la grille
play-trap = Trouve le piège
play-join = Relie les boucles
play-choose = Choisis ton départ
play-build = Construis une paire
play-neighbours = Voisines
play-jumps = Premiers sauts
play-jumps-idea = Tout chemin revient au départ
play-loops = Une seule boucle
play-loops-idea = Échange pour les relier
play-labels = Sans doublon
play-labels-idea = Les carrés d’Euler
play-tours = Grands circuits
play-tours-idea = Aucune boucle trop courte
play-traps = Pièges
play-traps-idea = Une tuile qui se désigne
play-scouting = Repérage
play-scouting-idea = Vérifie avant de partir
play-rules = Créer des règles
play-rules-idea = D’où viennent les étiquettes
play-map = Carte
play-map-with-stars = Carte, étoiles : { $count } sur { $most }
play-total = Étoiles : { $count } sur { $most }
play-level = { $chapter } { $number }
play-level-title = { $chapter } { $number } : { $title }
play-level-number = Niveau { $number }
play-side-trips = Détours
play-continue = Continuer : { $level }
play-daily = Casse-tête du jour
play-daily-neighbours = Boucles du jour
play-streak =
    { $count ->
        [one] { $count } jour de suite
       *[other] { $count } jours de suite
    }
play-easy = Facile
play-medium = Moyen
play-hard = Difficile
play-free = Jeu libre
play-game = Jeu
play-size = Taille
play-grade = Difficulté
play-start = Jouer
play-worksheet = Imprimer une fiche
play-new-here = Tu découvres ce jeu ?
play-lesson-offer =
    { $count ->
        [one] Un court niveau t’apprend ce qu’il faut.
       *[other] { $count } courts niveaux t’apprennent ce qu’il faut.
    }
play-lesson-start = Apprendre d’abord
play-lesson-skip = Jouer tout de suite
play-save = Enregistrer dans un fichier
play-load = Charger un fichier
play-loaded = Chargé. Nouvelles étoiles dans les niveaux : { $stars }. Nouveaux résultats du jour : { $days }.
play-not-progress = Ce fichier ne contient aucune progression. Choisis-en un créé par « Enregistrer dans un fichier ».
play-newer-file = Ce fichier vient d’une version plus récente. Recharge la page, puis réessaie.
play-help = Comment jouer
play-undo = Annuler
play-erase = Effacer
play-notes = Notes
play-unused = Libres
play-unused-labels = Étiquettes libres
play-hint = Indice
play-show = Montrer
play-show-cost = −1 étoile
play-do-it = Jouer
play-restart = Refaire
play-new-board = Autre grille
play-row = ligne { $number }
play-column = colonne { $number }
play-tap-does = Effet d’un appui
play-cross-out = Barrer
play-pick-trap = Choisir le piège
play-mark = Marquer
play-swap = Échanger
play-rule-jump = Les deux nombres d’une tuile sont son étiquette. Ils désignent la tuile suivante : celui du haut est sa ligne, celui du bas sa colonne.
play-rule-lines = Chaque ligne et chaque colonne a chaque nombre une fois en haut et une fois en bas.
play-rule-labels = Aucune étiquette ne se répète, donc chacune figure une fois.
play-rule-hints = Un indice est gratuit. Voir jusqu’à { $count } réponses coûte une étoile. En voir plus en coûte deux.
play-rule-slips =
    { $count ->
        [0] Une mauvaise réponse coûte une étoile.
       *[other] Ta première erreur est gratuite. La deuxième coûte une étoile.
    }
play-keys = Touches : flèches et Entrée sur la grille, chiffres et Suppr pour les nombres, H pour un indice, U pour annuler, P pour le crayon.
play-to-explore = Ouvrir cette grille dans Explorer
play-explore-costs = Cela montre les étiquettes et te laisse une étoile.
play-to-learn = Comprendre pourquoi ça marche
play-lost-slips =
    { $count ->
        [one] { $count } erreur
       *[other] { $count } erreurs
    }
play-lost-hints =
    { $count ->
        [one] { $count } indice montré
       *[other] { $count } indices montrés
    }
play-lost-seen = Tu as déjà vu cette grille
play-other-day = Ce n’est pas la grille du jour : elle ne compte pas.
play-longest = Plus longue boucle : { $count } sur { $best }
play-loop-of =
    { $count ->
        [one] Une boucle de { $count } seule tuile sur { $cells }
       *[other] Une boucle, { $count } tuiles sur { $cells }
    }
play-visited =
    { $count ->
        [one] { $count } tuile visitée
       *[other] { $count } tuiles visitées
    }
play-best-was = La plus longue boucle possible a { $count } tuiles.
play-time = Temps
play-hints = Indices
play-days = Jours de suite
play-see-board = Voir la grille
play-see-ring = Voir l’anneau
play-next = Niveau suivant
play-another = Une autre grille
play-again = Rejouer
play-share = Partager mon résultat
play-copied = Copié
play-result =
    { $count ->
        [0] { $stars } en { $time }, sans indice
        [one] { $stars } en { $time }, avec { $count } indice
       *[other] { $stars } en { $time }, avec { $count } indices
    }
play-pair-title = Plus longue boucle : { $count } tuiles
play-orthogonal = Aucune étiquette ne se répète. Une telle paire de règles est dite <b>orthogonale</b>.
play-maximal = Une boucle passe par toutes les tuiles sauf une. Une telle paire de règles est dite <b>maximale</b>.
play-follow-first = Ta tuile dit où sauter. Touche cet endroit :
play-follow-again = Oui ! Le nombre du haut est la ligne, celui du bas la colonne :
play-follow-swapped = Presque ! Le nombre du haut est la ligne, pas la colonne :
play-follow-edge = Fie-toi aux nombres au bord de la grille :
play-follow-wrong = C’était ligne { $row }, colonne { $column }. Ta tuile dit :
play-follow-alone = À toi. Où ta tuile t’envoie-t-elle ?
play-follow-on = Continue de sauter jusqu’au point blanc du départ.
play-follow-ask = Quelle ligne désigne ton nombre du haut, et quelle colonne celui du bas ?
play-follow-skip = Saute pour moi
play-follow-stars =
    { $count ->
        [one] Fais le saut toi-même pour trois étoiles.
       *[other] Fais { $count } sauts toi-même pour trois étoiles.
    }
play-follow-home = Te voilà de retour. Si aucune étiquette ne se répète, tout chemin est une boucle.
play-follow-caught = Cette boucle évite ton départ. Cela n’arrive que si deux tuiles ont la même étiquette.
play-follow-large = Chaque saut marche de la même façon, quelle que soit la grille.
play-back-rule = Remonte { $count } sauts en trouvant la tuile dont l’étiquette désigne la tienne.
play-back-prompt = Tu es ligne <b>{ $row }</b>, colonne <b>{ $column }</b>. Quelle tuile mène ici ?
play-back-wrong = Cette tuile mène ailleurs. Trouve celle qui indique <b>{ $top }, { $bottom }</b>.
play-back-ask = Une tuile de cette ligne indique-t-elle <b>{ $top }, { $bottom }</b> ?
play-back-show = Cette tuile indique <b>{ $top }, { $bottom }</b> : elle mène ici. Touche-la pour reculer.
play-back-title = Un seul chemin en arrière
play-back-moral = Aucune étiquette ne se répète, donc une seule tuile mène à la tienne.
play-join-rule = Échanger les étiquettes de tuiles de deux boucles les relie. Sur une même boucle, cela la coupe.
play-join-lesson = Ici, chaque couleur et lettre est une boucle. Touche les deux tuiles marquées pour les échanger.
play-join-lesson-neighbours = Seules des voisines s’échangent, une fois chacune. Touche les deux tuiles marquées.
play-join-coloured = Chaque couleur est une boucle. Échange des tuiles deux par deux pour faire <b>une seule boucle</b>.
play-join-traced = Les boucles n’ont plus de couleur. Suis et marque les petites, puis relie-les.
play-join-neighbours = Relie <b>toutes les boucles</b>. Seules des voisines s’échangent, une fois chacune.
play-join-best = Fais une boucle de <b>{ $count } tuiles</b>, le maximum. Seules des voisines s’échangent, une fois chacune.
play-join-partner = Touche maintenant une tuile d’<b>une autre boucle</b>.
play-join-beside = Touche maintenant une tuile <b>voisine</b>, d’une autre boucle.
play-join-joined = Reliées ! Il reste <b>{ $count } boucles</b>. Échange deux tuiles de boucles différentes.
play-join-split = Ces deux-là étaient sur la même boucle, qui est donc <b>coupée</b>.
play-join-spent = Cette tuile a déjà été échangée. Annuler la libère.
play-join-stuck = Aucun échange ne relie plus de boucles. <b>Annule</b> quelques coups et essaie autrement.
play-join-stop = Arrêter ici
play-join-ask = Quelle tuile pourrait relier cette boucle à une autre ?
play-join-ask-traced = Suis les étiquettes depuis une tuile jusqu’au retour. Quelles tuiles as-tu manquées ?
play-join-ask-undo = Un de tes échanges a-t-il isolé une boucle ?
play-join-show = Échange les deux tuiles marquées.
play-join-show-undo = D’ici, la meilleure boucle est hors d’atteinte. Annule cet échange.
play-join-stars =
    { $count ->
        [one] Trois étoiles demandent un seul échange.
       *[other] Trois étoiles demandent { $count } échanges seulement, sans coupure.
    }
play-join-stars-best = Trois étoiles demandent la plus longue boucle possible. Annuler est gratuit.
play-join-moral = Chaque échange entre deux boucles les noue en une seule.
play-join-moral-best = Sur cette grille, aucun échange ne donne une boucle plus longue.
play-fill-how = Touche une moitié vide, puis un nombre. Il n’y a jamais à deviner.
play-fill-tops = Chaque ligne et colonne veut <b>chaque nombre une fois</b>.
play-fill-bottoms = Chaque ligne et colonne veut aussi chaque <b>nombre du bas</b> une fois.
play-fill-prompt = Chaque nombre une fois par ligne et colonne, en haut et en bas. <b>Jamais deux tuiles pareilles.</b>
play-fill-tour =
    { $spare ->
        [0] Les sauts doivent faire <b>une boucle des { $count } tuiles</b>. Aucune ne se ferme avant.
       *[other] Les sauts doivent faire <b>une boucle de { $count } tuiles</b>. Celle qui reste saute sur elle-même.
    }
play-fill-lesson =
    { $topic ->
        [tops] Chaque ligne et colonne veut <b>chaque nombre une fois</b>. Touche la tuile marquée.
        [bottoms] La même règle vaut pour les <b>nombres du bas</b>. Touche la tuile marquée.
        [labels] Nouvelle règle : <b>jamais deux tuiles pareilles</b>. Touche la tuile marquée pour voir.
        [everylabel] Nouvelle idée : <b>chaque étiquette figure quelque part</b>. Touche la tuile marquée.
       *[tour] Nouvelle règle : les sauts font <b>un seul circuit</b>, sans se fermer avant. Touche la tuile marquée.
    }
play-fill-other-half = Touche maintenant l’autre moitié de cette tuile.
play-fill-clash-row =
    { $side ->
        [top] La ligne { $row } a deux fois <b>{ $number }</b> en haut.
       *[bottom] La ligne { $row } a deux fois <b>{ $number }</b> en bas.
    }
play-fill-clash-column =
    { $side ->
        [top] La colonne { $column } a deux fois <b>{ $number }</b> en haut.
       *[bottom] La colonne { $column } a deux fois <b>{ $number }</b> en bas.
    }
play-fill-clash-label = L’étiquette <b>{ $top }, { $bottom }</b> figure deux fois.
play-fill-clash-loop =
    { $count ->
        [one] Une tuile se désigne elle-même, mais le circuit en a besoin.
       *[other] Une boucle se ferme trop tôt, après <b>{ $count }</b> tuiles.
    }
play-fill-ask-wrong = Un de tes nombres de cette ligne est faux. Lequel ?
play-fill-ask-number =
    { $reason ->
        [lines] Quel nombre manque encore ici ?
        [taken] Quel nombre va ici sans répéter une étiquette ?
       *[loop] Suis les sauts. Quel nombre va ici sans fermer une boucle trop tôt ?
    }
play-fill-ask-place =
    { $side ->
        [top] Où un <b>{ $number }</b> peut-il aller en haut dans cette rangée ?
       *[bottom] Où un <b>{ $number }</b> peut-il aller en bas dans cette rangée ?
    }
play-fill-ask-label = Chaque étiquette figure quelque part. Où peut aller <b>{ $top }, { $bottom }</b> ?
play-fill-show-wrong = Ce <b>{ $number }</b> est faux. Efface-le.
play-fill-show-number =
    { $reason ->
        [lines] Seul le <b>{ $number }</b> manque encore ici. Écris-le.
        [taken] Tout autre nombre répéterait une étiquette marquée. Écris <b>{ $number }</b>.
       *[loop] Tout autre nombre fermerait une boucle trop tôt ou répéterait une étiquette. Écris <b>{ $number }</b>.
    }
play-fill-show-rival =
    { $reason ->
        [taken] L’étiquette { $top }, { $bottom } irait ici, mais elle est prise. Écris donc <b>{ $number }</b>.
       *[loop] L’étiquette { $top }, { $bottom } irait ici, mais elle ferme une boucle trop tôt. Écris donc <b>{ $number }</b>.
    }
play-fill-show-place =
    { $reason ->
        [lines] Cette rangée veut un <b>{ $number }</b>, et il ne va qu’ici.
        [taken] Cette rangée veut un <b>{ $number }</b>. Ailleurs, il répéterait une étiquette.
       *[loop] Cette rangée veut un <b>{ $number }</b>. Ailleurs, il fermerait une boucle trop tôt ou ferait un doublon.
    }
play-fill-show-label = L’étiquette <b>{ $top }, { $bottom }</b> doit figurer, et seule cette tuile peut la prendre.
play-fill-latin = Un carré latin
play-fill-latin-moral = Chaque nombre figure une fois par ligne et par colonne.
play-fill-title = Résolu, avec une boucle de { $count }
play-fill-moral = Chaque étiquette désigne la tuile suivante : tes nombres forment cette boucle.
play-trap-prompt =
    { $count ->
        [one] Un <b>piège</b> est une tuile dont l’étiquette désigne sa ligne et sa colonne. Trouve-le.
       *[other] Ce piège est une toute petite boucle. Touche une tuile qui te ramène en <b>{ $count } sauts</b>.
    }
play-trap-hidden = Barre chaque tuile qui ne peut pas se désigner elle-même. Puis choisis le piège.
play-trap-lesson =
    { $reason ->
        [top] Une tuile cachée, le <b>piège</b>, saute sur elle-même. Celle-ci dirait <b>{ $top }, { $bottom }</b>, mais sa rangée a déjà { $top } en haut. Barre-la.
        [bottom] Une tuile cachée, le <b>piège</b>, saute sur elle-même. Celle-ci dirait <b>{ $top }, { $bottom }</b>, mais sa rangée a déjà { $bottom } en bas. Barre-la.
       *[label] Une tuile cachée, le <b>piège</b>, saute sur elle-même. Celle-ci dirait <b>{ $top }, { $bottom }</b>, mais cette étiquette est prise. Barre-la.
    }
play-trap-ruled-out =
    { $reason ->
        [top] Un piège ici indiquerait <b>{ $top }, { $bottom }</b>, mais cette rangée a déjà { $top } en haut.
        [bottom] Un piège ici indiquerait <b>{ $top }, { $bottom }</b>, mais cette rangée a déjà { $bottom } en bas.
       *[label] Un piège ici indiquerait <b>{ $top }, { $bottom }</b>, mais une autre tuile a cette étiquette.
    }
play-trap-leaves = Celle-ci te laisse partir, vers la ligne { $row }, colonne { $column }.
play-trap-ask = Quelle tuile de cette ligne te ramène aussitôt ?
play-trap-ask-hidden = Un piège ici indiquerait <b>{ $top }, { $bottom }</b>. Une tuile visible l’interdit-elle ?
play-trap-ask-last = Quelle tuile cachée rien n’interdit ?
play-trap-show = Voici le piège. Choisis-le.
play-trap-title = Piège trouvé
play-trap-moral =
    { $count ->
        [one] Une tuile qui se désigne elle-même est un <b>point fixe</b>.
       *[other] Ces { $count } tuiles ne font que se renvoyer l’une à l’autre.
    }
play-choose-rule = Les étiquettes sont cachées, mais tu connais la longueur des boucles. Chaque sondage retourne une tuile. Pars de la plus longue boucle.
play-choose-stars = Trois étoiles demandent une certitude, et il y a toujours assez de sondages.
play-choose-pick = Pars de la <b>plus longue boucle</b> de ces tuiles cachées. Touches-en une pour sonder.
play-choose-scout = Appuie sur <b>Sonder</b> pour retourner cette tuile et faire son saut.
play-choose-open = Déjà <b>{ $count } tuiles</b>. Sonde jusqu’à ce que seule la plus longue boucle suffise, puis pars.
play-choose-closed = Une boucle fermée de <b>{ $count }</b>. C’est trop court : touche une autre tuile.
play-choose-longest = Cette boucle est fermée, et aucune n’est plus longue. Pars d’ici.
play-choose-proved = Seule la plus longue boucle peut contenir ce chemin. Appuie sur <b>Partir d’ici</b>.
play-choose-spent = Plus de sondages. Choisis ton départ.
play-choose-ask = Quelle longueur doit avoir un chemin pour qu’aucune boucle plus courte ne le contienne ?
play-choose-show = La plus longue boucle passe par la tuile marquée.
play-choose-lengths = Tailles :
play-choose-many = { $length } ({ $count } fois)
play-choose-found = { $length }, trouvée
play-choose-left =
    { $count ->
        [one] Reste { $count } sondage
       *[other] Restent { $count } sondages
    }
play-choose-scout-button =
    { $count ->
        [1] Sonder
       *[other] Sonder { $count }
    }
play-choose-start = Partir d’ici
play-choose-luck = C’est la plus longue, mais par chance : ton départ aurait pu être sur une boucle plus courte.
play-choose-moral = C’est la plus longue boucle de cette grille.
play-top-rule = Règle du haut
play-bottom-rule = Règle du bas
play-switches-rule = Une règle regarde quelques-uns des bits qui écrivent la ligne et la colonne d’une tuile, et additionne ceux qui sont activés. Une règle écrit les nombres du haut, l’autre ceux du bas.
play-switches-lesson = Les interrupteurs du haut changent les nombres du haut, les autres ceux du bas. Touche celui qui est marqué.
play-switches-prompt = Des étiquettes <b>se répètent</b>. Bascule des interrupteurs jusqu’à ce que toutes diffèrent.
play-switches-twins = Ces { $count } tuiles indiquent <b>{ $top }, { $bottom }</b>. Bascule un interrupteur pour les récrire.
play-switches-short = Aucun doublon, et la plus longue boucle a <b>{ $count }</b> tuiles. Atteins <b>{ $best }</b>.
play-switches-more = Aucun doublon ! Continue, pour trouver <b>{ $count }</b> grilles de ce genre.
play-switches-old = Tu as déjà trouvé cette grille. Continue.
play-switches-found = Grilles : { $count } sur { $most } · Coups : { $flips } sur { $allowed }
play-switches-flips = Coups : { $flips } sur { $allowed }
play-switches-ask = Que se passe-t-il quand les deux règles additionnent les mêmes bits ?
play-switches-ask-loop = Quels interrupteurs n’as-tu pas encore essayés ensemble ?
play-switches-show =
    { $rule ->
        [top] Bascule l’interrupteur { $number } de la règle du haut.
       *[bottom] Bascule l’interrupteur { $number } de la règle du bas.
    }
play-switches-stars = Trois étoiles demandent au plus { $count } coups.
play-bit-left = gauche
play-bit-middle = milieu
play-bit-right = droite
play-factors-rule = Ici, les bits qu’additionne une règle s’écrivent 1, X, X², etc. Les facteurs se multiplient comme à l’école, sauf que 1 + 1 = 0. Chacun prend autant de place que sa plus haute puissance, et peut servir deux fois.
play-factors-lesson = Les grandes règles sont faites de <b>facteurs</b>. Évite ceux de la règle du haut. Touche le facteur marqué.
play-factors-prompt = Construis et teste chaque règle du bas <b>sans facteur commun</b> avec celle du haut.
play-factors-hidden = Si 1 + 1 = 0, quels facteurs donnent la règle du haut ? Teste chaque règle qui <b>n’en a aucun</b>.
play-factors-found = Aucun doublon, et la plus longue boucle a <b>{ $count }</b> tuiles. Trouve une autre règle.
play-factors-shared = Les deux règles ont le facteur <b>{ $factor }</b>, d’où des doublons.
play-factors-tested = Tu as déjà testé cette règle. Touche un facteur pour le retirer.
play-factors-fill = Remplis toute la rangée. Un facteur peut servir deux fois. Touches-en un pour le retirer.
play-factors-left =
    { $count ->
        [one] { $count } règle à trouver
       *[other] { $count } règles à trouver
    }
play-factors-test = Tester la paire
play-factors-take-off = Retirer { $factor }
play-factors-log-loop = { $rule } : une boucle de { $count }
play-factors-log-shared = { $rule } : des doublons
play-factors-ask = Écarte les facteurs de la règle du haut. Lesquels remplissent juste la rangée ? L’un peut servir deux fois.
play-factors-ask-hidden = Poser des facteurs est gratuit et montre leur produit. Lesquels donnent la règle du haut ?
play-factors-show = Essaie <b>{ $rule }</b>.
play-factors-stars = Pour trois étoiles, ne teste aucune règle ayant un facteur commun.
play-window-rule = Une règle fait glisser une fenêtre sur les bits qui écrivent la ligne et la colonne d’une tuile, et écrit un bit à chaque place. Les bits forment un nombre : pars de 1, et ajoute 1, 2, 4, etc. pour chaque bit à 1.
play-window-first = Additionne les bits bleu vif. Somme <b>impaire : écris 1</b>. Somme <b>paire : écris 0</b>.
play-window-product = <b>x₂x₃</b> vaut 1 seulement si les deux bits valent 1. Somme impaire : 1. Somme paire : 0.
play-window-next = Oui. Les bits bleus avancent d’une place. Leur somme est-elle paire ou impaire ?
play-window-spelled = Tes bits valent { $value }. Les tuiles comptent depuis 1, donc ce nombre est <b>{ $number }</b>. Au suivant.
play-window-ask = Combien de termes de la règle valent 1 ? Est-ce pair ou impair ?
play-window-sum = La règle additionne { $sum }, donc écris <b>{ $bit }</b>.
play-window-write = Écrire { $bit }
play-window-left = Bits à écrire : { $count }
play-window-title = La tuile indique { $top }, { $bottom }
play-window-moral = Les deux mêmes règles écrivent toutes les étiquettes. Chacune est un <b>automate cellulaire</b>.
play-working = Création du casse-tête…
play-try-again = Réessayer
play-unplayable = Ce niveau est injouable
play-no-such-level = Ce niveau n’existe pas. Choisis-en un de 1 à { $most }.
play-no-such-puzzle = Ce casse-tête n’existe pas. Les tailles sont 3, 4, 5 et 7, et la taille 3 n’existe qu’en facile. (Aucune grille de taille 6 ne respecte les règles.)
play-no-such-neighbours = Cette grille n’existe pas. Voisines existe en tailles 4 et 5.
play-too-large = Cette grille dépasse la limite de 4096 tuiles de côté. Ouvre-la dans Explorer, où l’on peut encore sauter.
play-clues-rows = Les données du lien veulent 3, 4, 5 ou 7 lignes reliées par des tirets, mais en ont { $count }.
play-clues-digits = Les données du lien veulent { $count } chiffres à la ligne { $row } : deux par tuile.
play-clues-character = Les données du lien ont « { $found } » à la ligne { $row }. Utilise 1 à { $size }, et 0 pour un nombre absent.
play-clues-tour = Les données du lien finissent par un circuit impossible. Utilise t{ $cells } ou t{ $fewer }, ou retire-le.
play-clues-clash = Les données du lien n’ont pas de solution. { $clash }
play-clues-full = Les données du lien ne laissent rien à remplir. Remplace des nombres par 0.
play-clues-unsolvable = Les données du lien n’ont pas de solution. Cherche un nombre erroné.
play-clues-several = Les données du lien ont plusieurs solutions. Ajoute un nombre ligne { $row }, colonne { $column }, où deux diffèrent.
play-clues-guessing = Les données du lien ont une solution, mais il faut deviner. Ajoute un nombre.
play-clues-few = Les données du lien sont trop rares pour résoudre sans deviner, et peuvent avoir plusieurs solutions ou aucune. Ajoutes-en.
