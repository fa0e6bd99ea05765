"use strict";
// Talks to the server. Every address carries the token.

const element = id => document.getElementById(id);
const hasProject = document.body.classList.contains("with-project");

function address(path, query = {}) {
  const own = Object.fromEntries(new URLSearchParams(location.search));
  return `${path}?${new URLSearchParams({...own, lang: document.documentElement.lang, ...query})}`;
}

class Refusal extends Error {
  constructor(problems, status) {
    super(problems.join("\n"));
    this.status = status;
  }
}

async function request(path, body, query) {
  let response;
  try {
    response = await fetch(address(path, query), body === undefined ? {} : {method: "POST", body});
  } catch {
    throw new Refusal([document.body.dataset.offline]);
  }
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({problems: [document.body.dataset.offline]}));
  throw new Refusal(answer.problems, response.status);
}

const ask = async (path, data) => (await request(path, JSON.stringify(data))).json();

function tell(text, good = false) {
  element("message").textContent = text;
  element("message").classList.toggle("good", good);
}

// Runs what a button does, and shows why if it is refused.
function onClick(id, work, report = tell) {
  element(id)?.addEventListener("click", () => {
    report("");
    work().catch(error => report(error.message));
  });
}
