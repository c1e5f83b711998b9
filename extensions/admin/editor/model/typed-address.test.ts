import { expect, test } from "vitest";
import { playerUrl, backgroundVideo } from "../types/video-urls";
import { completeAddress } from "./typed-address";

test.for([
  [" example.com/page ", "https://example.com/page"],
  ["www.example.co.uk", "https://www.example.co.uk"],
  ["Example.com:8443/a.html?to=b@c.fr", "https://Example.com:8443/a.html?to=b@c.fr"],
  ["bücher.de#top", "https://bücher.de#top"],
  ["ann+shop@example.com", "mailto:ann+shop@example.com"],
  ["+33 (0)1 23 45 67 89", "tel:+33123456789"],
])("completes %s to %s", ([typed, address]) => {
  expect(completeAddress(typed)).toBe(address);
});

test.for([
  "about-us",
  "about-us.html?size=L",
  "size.guide.PDF",
  "help/example.com",
  "/example.com",
  "../up",
  "v1.2",
  "#top",
  "//example.com",
  "http://example.com",
  "mailto:ann@example.com",
  '{{store url="a.b"}}',
  "",
])("leaves %j as it is typed", (typed) => {
  expect(completeAddress(typed)).toBe(typed);
});

test("completes a video's address too", () => {
  expect(playerUrl("cdn.example.com/a.mp4")).toBe("https://cdn.example.com/a.mp4");
  expect(backgroundVideo("cdn.example.com/a.mp4")).toBe("mp4:https://cdn.example.com/a.mp4");
});
