// A link into each kind of screen, and what shows that it has come up whole. With `runs`, the
// search is started first.
export const VIEWS = [
  { link: "#/explore?f=26010&g=22185&show=rings", shows: "[data-testid=rings] canvas[width]" },
  { link: "#/search?kind=atlas&rules=linear&q=2&d=6", runs: true, shows: "[data-testid=search-total][data-value='170']" },
  { link: "#/search?kind=census&q=3&d=2", runs: true, shows: "[data-testid=search-total][data-value='72']" },
  { link: "#/play?mode=fill&size=4&grade=hard&seed=41", shows: "[data-testid=hint]" },
  { link: "#/play?levels=1,latin&at=2", shows: ".assignment .quiz" },
  { link: "#/play?level=22", shows: "[data-testid=board] [role=grid]" },
  { link: "#/play?levels=1,latin&earned=30", shows: "[data-testid=results][data-value='3']" },
  { link: "#/worksheet?size=4&grade=easy&seed=3&count=2", shows: "[data-testid=worksheet] [data-testid=puzzle]" },
];
