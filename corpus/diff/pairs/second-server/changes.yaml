# A change of a server stands at that server, and one of a variable at the variable.
- breaking server-variable-changed | servers | The variable "region" of "https://{region}.orchard.example" can no longer be "us". | old.yaml:7 new.yaml:7
