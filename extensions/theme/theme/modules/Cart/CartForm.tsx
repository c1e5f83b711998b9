import { useShop } from "devanture/react";
import type { ComponentProps, ReactNode, SubmitEvent } from "react";
import { useHref } from "react-router";
import { formValues, type FormValues } from "theme/components/forms/formValues";
import cartClient from "theme/modules/Cart/cartClient";

interface CartFormProps extends Omit<ComponentProps<"form">, "onSubmit"> {
  intent: string;
  /** Sends it, when there is more to do than to wait for the answer. */
  onSend?(values: FormValues, form: HTMLFormElement): void;
}

/** Posts to the cart's page. With a script it goes through the queue, and no page's data reloads. */
export default function CartForm({ intent, onSend, children, ...rest }: CartFormProps): ReactNode {
  const shop = useShop();

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const values = formValues(new FormData(form, event.nativeEvent.submitter));
    if (onSend) onSend(values, form);
    else void cartClient(shop).change(values);
  }

  return (
    <form method="post" action={useHref("/cart")} onSubmit={submit} {...rest}>
      <input type="hidden" name="intent" value={intent} />
      {children}
    </form>
  );
}
