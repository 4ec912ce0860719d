// The search box is replaced to empty it, which drops the focus. Give it back, unless the visitor has moved on.
setTimeout(() => {
  if (document.activeElement === document.body) {
    document.querySelector(".st-key-add_bearing input")?.focus({ preventScroll: true });
  }
}, 50);
