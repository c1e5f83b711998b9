import type { Member } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form } from "react-router";
import SubmitButton from "../ui/SubmitButton";
import Table, { type Column } from "../ui/Table";

function Actions({ id, email, role }: Member): ReactNode {
  const otherRole = role === "owner" ? "editor" : "owner";
  return (
    <Form method="post" className="admin-actions">
      <input type="hidden" name="id" value={id} />
      <input type="hidden" name="seenRole" value={role} />
      <SubmitButton
        tone="plain"
        name="role"
        value={otherRole}
        confirm={`Make ${email} an ${otherRole}?`}
      >
        Make {otherRole}
      </SubmitButton>
      <SubmitButton tone="danger" name="remove" confirm={`Remove ${email} from the team?`}>
        Remove
      </SubmitButton>
    </Form>
  );
}

function Name({ email, role, isOwn }: Member & { isOwn: boolean }): ReactNode {
  return (
    <>
      {email}
      <p className="admin-detail">
        {role === "owner" ? "Owner" : "Editor"}
        {isOwn && " (you)"}
      </p>
    </>
  );
}

function columnsFor(members: Member[], ownId: string): Column<Member>[] {
  const hasOneOwner = members.filter(({ role }) => role === "owner").length === 1;
  return [
    { heading: "Member", cell: (member) => <Name {...member} isOwn={member.id === ownId} /> },
    {
      heading: "Actions",
      cell: (member) =>
        hasOneOwner && member.role === "owner" ? (
          <span className="admin-muted">The only owner must stay</span>
        ) : (
          <Actions {...member} />
        ),
    },
  ];
}

export default function MemberTable(props: { members: Member[]; ownId: string }): ReactNode {
  return <Table columns={columnsFor(props.members, props.ownId)} rows={props.members} />;
}
