import { UNSAFE_createBrowserHistory as createBrowserHistory, type DataRouter } from "react-router";

type History = ReturnType<typeof createBrowserHistory>;

/**
 * When Back leads to a page that now redirects, the router adds the destination after it, and the
 * next Back is redirected again. Here the destination takes that page's place, as in a page load.
 */
export function createHistory(getRouter: () => DataRouter): History {
  const history = createBrowserHistory();
  const push = history.push.bind(history);
  history.push = (to, state) => {
    // Back has moved the browser to an entry that the router never showed.
    const isUnshown = history.location.key !== getRouter().state.location.key;
    if (isUnshown && state?.["_isRedirect"]) history.replace(to, state);
    else push(to, state);
  };
  return history;
}
