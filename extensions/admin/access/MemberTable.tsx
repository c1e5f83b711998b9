import type { Member } from "devanture/local-store/back-office";
import type { ReactNode } from "react";
import { Form } from "react-router";
import SubmitButton from "../ui/SubmitButton";

function Actions({ id, email, role }: Member): ReactNode {
  const otherRole = role === "owner" ? "editor" : "owner";
  return (
    <Form method="post" className="admin-actions">
      <input type="hidden" name="id" value={id} />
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

export default function MemberTable({
  members,
  ownId,
}: {
  members: Member[];
  ownId: string;
}): ReactNode {
  return (
    <div className="admin-table">
      <table>
        <thead>
          <tr>
            <th>Member</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          {members.map(({ id, email, role }) => (
            <tr key={id}>
              <th scope="row" className="admin-breakable">
                {email} <span className="admin-badge">{role === "owner" ? "Owner" : "Editor"}</span>
                {id === ownId && <span className="admin-muted"> (you)</span>}
              </th>
              <td>
                <Actions id={id} email={email} role={role} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
