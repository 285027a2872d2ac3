// No field anywhere loses the focus or its text as the page changes around it. Yew pairs unkeyed
// siblings from the end, so an optional child that is no `if` hands each earlier one's element on.
import { expect, test, type } from "./fixtures.js";

const FIELDS = "textarea:not([readonly]), input:is([type=text], [type=number], [type=search]):not([readonly])";
// Between them, their first few keys are good, bad, good again and too long for most fields.
const TEXTS = { number: ["26010", "3"], other: ["26010", "1, x?"] };

const SCREENS = [
  { link: "#/explore?f=150&g=90" },
  { link: "#/explore?f=150&g=90", opener: (page) => page.getByTestId("path-menu"), within: ".transport" },
  { link: "#/search?kind=sample&d=5" },
  { link: "#/lists" },
  { link: "#/play?levels=1,latin&earned=30" },
  { link: "#/play?levels=1,latin", opener: (page) => page.getByRole("button", { name: "Share" }).first(), within: "dialog" },
];

for (const { link, opener, within = "main" } of SCREENS) {
  test(`every field keeps the focus and its text, key by key: ${link} in ${within}`, async ({ page, open }) => {
    await open(link);
    await opener?.(page).click();
    const fields = page.locator(within).locator(FIELDS).filter({ visible: true });
    await expect(fields.first()).toBeVisible();
    for (const field of await fields.all()) {
      const element = await field.elementHandle();
      for (const text of TEXTS[await field.getAttribute("type")] ?? TEXTS.other) {
        await type(field, text);
        expect(await element.evaluate((typedIn) => typedIn === document.activeElement)).toBe(true);
      }
    }
  });
}
