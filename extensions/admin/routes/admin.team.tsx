import { UserError } from "devanture/core";
import { addMember, listMembers, removeMember, setRole } from "devanture/local-store/back-office";
import type { Member, Role } from "devanture/local-store/back-office";
import { useEffect, useRef, type ReactNode } from "react";
import { Form, redirect, useActionData, useLoaderData } from "react-router";
import type { ActionFunctionArgs, LoaderFunctionArgs } from "react-router";
import { requireAdmin, type Admin } from "../access/guard.server";
import MemberTable from "../access/MemberTable";
import NewPasswordField from "../access/NewPasswordField";
import { ROLES } from "../access/permissions";
import { orProblem, textOf, type Refusal } from "../forms.server";
import { HOME_PATH } from "../paths";
import { Field, Select } from "../ui/Field";
import FormProblem from "../ui/FormProblem";
import PageHeader from "../ui/PageHeader";
import SubmitButton from "../ui/SubmitButton";

export async function loader(
  args: LoaderFunctionArgs,
): Promise<{ members: Member[]; ownId: string }> {
  const { db, member } = await requireAdmin(args, "admin.team");
  return { members: await listMembers(db), ownId: member.id };
}

function roleOf(form: FormData): Role {
  const role = ROLES.find((name) => name === textOf(form, "role"));
  if (!role) throw new UserError("Choose a role: owner or editor.");
  return role;
}

/** Says what it did. */
async function changeTeam({ db }: Admin, form: FormData): Promise<string> {
  if (!form.has("id")) {
    const email = textOf(form, "email");
    await addMember(db, { email, password: textOf(form, "password"), role: roleOf(form) });
    return `${email} can now log in.`;
  }
  const member = (await listMembers(db)).find(({ id }) => id === textOf(form, "id"));
  if (!member) throw new UserError("This person is no longer in the team.");
  const seenRole = ROLES.find((name) => name === textOf(form, "seenRole"));
  if (form.has("remove")) {
    await removeMember(db, member.id, seenRole);
    return `${member.email} was removed.`;
  }
  await setRole(db, member.id, roleOf(form), seenRole);
  return `${member.email} is now an ${roleOf(form)}.`;
}

export async function action(args: ActionFunctionArgs): Promise<Response | Refusal> {
  const admin = await requireAdmin(args, "admin.team");
  const form = await args.request.formData();
  return orProblem(async () => {
    await admin.notify(await changeTeam(admin, form));
    return redirect(textOf(form, "id") === admin.member.id ? HOME_PATH : "/admin/team");
  });
}

/** After a refusal too, the table shows the team as it now is. */
export { keepForm as clientAction, unlessFormWasKept as shouldRevalidate } from "../keep-form";

export default function Team(): ReactNode {
  const { members, ownId } = useLoaderData<typeof loader>();
  const isRefused = !!useActionData();
  const addForm = useRef<HTMLFormElement>(null);
  // The form is emptied once its own member has joined, and by no other change to the team.
  useEffect(() => {
    const form = addForm.current;
    if (!form || isRefused) return;
    const typed = String(new FormData(form).get("email")).trim().toLowerCase();
    if (members.some(({ email }) => email === typed)) form.reset();
  }, [members, isRefused]);
  return (
    <>
      <PageHeader title="Team" />
      <FormProblem />
      <div className="admin-columns">
        <MemberTable members={members} ownId={ownId} />
        <Form ref={addForm} method="post" className="admin-card admin-form">
          <h2>Add a member</h2>
          <Field label="E-mail address" name="email" type="email" autoComplete="off" required />
          <NewPasswordField label="First password" />
          <Select
            label="Role"
            name="role"
            hint="An editor works on pages, blocks, media and products."
          >
            <option value="editor">Editor</option>
            <option value="owner">Owner</option>
          </Select>
          <SubmitButton>Add to the team</SubmitButton>
        </Form>
      </div>
    </>
  );
}
