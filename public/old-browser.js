// Head.astro loads this in a browser that is older than the site needs. Keep it to old syntax.
(function () {
  var sheet = document.createElement("link");
  sheet.rel = "stylesheet";
  sheet.href = document.currentScript.src.replace(/js$/, "css");
  document.head.appendChild(sheet);

  function explain() {
    var main = document.querySelector("main");
    var notice = document.createElement("p");
    notice.className = "old-browser";
    notice.textContent =
      "This browser is too old to run the examples. That takes Safari 17.5, Chrome 123, " +
      "Firefox 125 or a later version. You can still read every page, with its results.";
    if (document.querySelector("decimal-playground")) {
      notice.textContent += " The playground cannot open a link or a saved program.";
    }
    main.insertBefore(notice, main.firstChild);

    document.querySelectorAll(".example-notice").forEach(function (line) {
      line.textContent = "This browser is too old to edit or run this example.";
      line.hidden = false;
    });
  }

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", explain);
  else explain();
})();
