import { useEffect } from "react";
import { useHref } from "react-router";
import { formValues } from "theme/components/forms/formValues";
import { CHECKOUT_FORM } from "theme/pages/Checkout/useQuote";

const PAUSE_MS = 400;

function isEdited(control: Element): boolean {
  if (control instanceof HTMLOptionElement) {
    // The first is selected when none is by default.
    return control.defaultSelected ? !control.selected : control.selected && control.index > 0;
  }
  if (!(control instanceof HTMLInputElement)) return false;
  return ["checkbox", "radio"].includes(control.type)
    ? control.checked !== control.defaultChecked
    : control.value !== control.defaultValue;
}

/** Sends what is typed to the session, at each pause and on leaving. The browser stores none of it. */
export default function useDraft(): void {
  const endpoint = useHref("/api/checkout-draft");
  useEffect(() => {
    const form = document.forms.namedItem(CHECKOUT_FORM);
    if (!form) return undefined;
    let timer: number | undefined;

    const save = (): void => {
      if (timer === undefined) return;
      clearTimeout(timer);
      timer = undefined;
      const typed = Object.entries(formValues(new FormData(form)));
      const body = new URLSearchParams(typed.filter(([name]) => !name.startsWith("shownAddress.")));
      // If it fails the form still has it all, and the next pause sends it again.
      fetch(endpoint, { method: "POST", body, keepalive: true }).catch(() => undefined);
    };
    const saveSoon = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(save, PAUSE_MS);
    };

    // The shopper may have typed before the script came.
    if ([...form.querySelectorAll("input, option")].some(isEdited)) saveSoon();

    const listening = new AbortController();
    const { signal } = listening;
    form.addEventListener("input", saveSoon, { signal });
    // A reload asks for the page before this one is hidden.
    window.addEventListener("beforeunload", save, { signal });
    document.addEventListener("visibilitychange", save, { signal });
    return () => {
      listening.abort();
      save();
    };
  }, [endpoint]);
}
