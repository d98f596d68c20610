import {
  AppBar,
  Button,
  CssBaseline,
  Dialog,
  DialogTitle,
  List,
  ListItem,
  Tab,
  Tabs,
  TextField,
  Toolbar
} from "@mui/material";
import { QueryClient, QueryClientProvider, useQuery } from "@tanstack/react-query";
import { format } from "date-fns";
import { lazy, Suspense, useState } from "react";
import { createRoot } from "react-dom/client";
import { createHashRouter, Link, Outlet, RouterProvider } from "react-router";
import { z } from "zod";

const Notes = lazy(() => import("./notes.jsx"));

function Layout() {
  return (
    <>
      <AppBar position="static">
        <Toolbar>
          {["orders", "signup", "notes"].map((name) => (
            <Button key={name} id={name} color="inherit" component={Link} to={name}>
              {name}
            </Button>
          ))}
        </Toolbar>
      </AppBar>
      <Suspense>
        <Outlet />
      </Suspense>
    </>
  );
}

function Orders() {
  const [tab, setTab] = useState(0);
  const { data } = useQuery({
    queryKey: ["orders"],
    queryFn: async () => [7, 42].map((id) => ({ id, day: new Date(2024, 4, id) }))
  });
  if (!data) return null;
  const shown = tab === 0 ? data : [data.at(-1)];
  return (
    <>
      <Tabs value={tab} onChange={(_, value) => setTab(value)}>
        <Tab label="All" />
        <Tab id="latest" label="Latest" />
      </Tabs>
      <p>Showing {shown.length}</p>
      <List>
        {shown.map(({ id, day }) => (
          <ListItem key={id}>
            {String(id).padStart(4, "0")} on {format(day, "d MMMM")}
          </ListItem>
        ))}
      </List>
    </>
  );
}

function Signup() {
  const [email, setEmail] = useState("");
  const [isOpen, setOpen] = useState(false);
  const { error } = z.object({ email: z.email() }).safeParse({ email });
  return (
    <>
      <TextField
        id="email"
        value={email}
        onChange={(event) => setEmail(event.target.value)}
        helperText={error?.issues[0].message ?? "Looks good"}
      />
      <Button id="send" onClick={() => setOpen(true)}>
        Send
      </Button>
      <Dialog open={isOpen}>
        <DialogTitle>Sent to {email}</DialogTitle>
      </Dialog>
    </>
  );
}

const children = [
  { index: true, element: <h1>Welcome</h1> },
  { path: "orders", element: <Orders /> },
  { path: "signup", element: <Signup /> },
  { path: "notes", element: <Notes /> }
];

createRoot(document.getElementById("app")).render(
  <QueryClientProvider client={new QueryClient()}>
    <CssBaseline />
    <RouterProvider router={createHashRouter([{ element: <Layout />, children }])} />
  </QueryClientProvider>
);
