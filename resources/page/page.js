// Shows one slide at a time. Every slide is already in the page: nothing is computed here.
"use strict";
document.documentElement.classList.add("stepping");

document.addEventListener("DOMContentLoaded", () => {
  const slides = [...document.querySelectorAll("main > section")];
  const [back, next, keys, slider, position] =
    ["back", "next", "keys", "slider", "position"].map((id) => document.getElementById(id));
  const last = slides.length - 1;
  let current = 0;

  function show(index) {
    slides[current].classList.remove("current");
    current = Math.min(Math.max(index, 0), last);
    const slide = slides[current];
    slide.classList.add("current");
    back.setAttribute("aria-disabled", current === 0);
    next.setAttribute("aria-disabled", current === last);
    slider.value = current;
    position.value = slide.getAttribute("aria-label");
    slider.setAttribute("aria-valuetext", position.value);
    slide.querySelector("[aria-current]")?.closest(".listing").scrollTo(0, listingTop(slide));
  }

  // Keeps the current line of a long listing in view, without scrolling the page.
  function listingTop(slide) {
    const line = slide.querySelector("[aria-current]");
    return line.offsetTop + 3 * line.offsetHeight - line.closest(".listing").clientHeight;
  }

  function go(index) {
    show(index);
    const above = slides[current].getBoundingClientRect().top - 8;
    if (above < 0) scrollBy(0, above);
    try {
      history.replaceState(null, "", `#${slides[current].dataset.number}`);
    } catch {
      // Some viewers of attachments keep no history. The page works without it.
    }
  }

  function step(way, every = !keys.checked) {
    let index = current + way;
    while (!every && slides[index] && !("key" in slides[index].dataset)) index += way;
    go(index);
  }

  // "page.html#12" opens at slide 12, or at the next one that the page has.
  function followAddress() {
    const wanted = Number(location.hash.slice(1)) || Number(document.body.dataset.opening);
    const index = slides.findIndex((slide) => Number(slide.dataset.number) >= wanted);
    show(index < 0 ? last : index);
  }

  const commands = {
    ArrowRight: (event) => step(1, event.shiftKey || undefined),
    ArrowLeft: (event) => step(-1, event.shiftKey || undefined),
    PageDown: () => step(1),
    PageUp: () => step(-1),
    " ": () => step(1),
    Home: () => go(0),
    End: () => go(last),
    k: () => keys.click(),
    K: () => keys.click(),
  };

  document.addEventListener("keydown", (event) => {
    const presses = event.key === " " && event.target.matches("button, summary, #keys");
    if (event.altKey || event.ctrlKey || event.metaKey || presses) return;
    if (Object.hasOwn(commands, event.key)) {
      event.preventDefault();
      commands[event.key](event);
    }
  });
  back.addEventListener("click", () => step(-1));
  next.addEventListener("click", () => step(1));
  slider.addEventListener("input", () => go(slider.valueAsNumber));
  addEventListener("hashchange", followAddress);
  followAddress();
});
