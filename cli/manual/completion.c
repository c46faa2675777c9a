// The script needs only bash. Where it offers nothing, the shell completes file names.
#include "cli/manual/manual.h"
#include "cli/table.h"

static void write_values(struct output *output, const struct option *option) {
    output_format(output, "        --%s", option->name);
    if (option->letter)
        output_format(output, " | -%c", option->letter);
    if (option->type == OPTION_FILE) {
        output_text(output, ") return ;;\n");
        return;
    }
    output_text(output, ") words='");
    for (size_t i = 0; option->type == OPTION_CHOICE && option->choice(i); i++)
        output_format(output, "%s ", option->choice(i));
    output_text(output, "' ;;\n");
}

static void write_command(struct output *output, const struct command *command) {
    const struct option *option = NULL;
    output_format(output, "    %s)\n        case $previous in\n", command->name);
    for (size_t i = 0; (option = command_option(command, i)); i++)
        if (option->type != OPTION_FLAG)
            write_values(output, option);
    output_text(output, "        *) [[ $current == -* ]] && words='");
    for (size_t i = 0; (option = command_option(command, i)); i++)
        output_format(output, "--%s ", option->name);
    output_text(output, "' ;;\n        esac\n        ;;\n");
}

void write_bash_completion(struct output *output) {
    output_text(output, "# bash completion for rectcover\n"
                        "_rectcover() {\n"
                        "    local current=$2 previous=$3 words=''\n"
                        "    [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}\n"
                        "    case ${COMP_WORDS[1]} in\n");
    for (size_t i = 0; command_at(i); i++)
        write_command(output, command_at(i));
    output_text(output, "    esac\n"
                        "    if ((COMP_CWORD == 1)) || [[ $previous == help ]]; then\n"
                        "        words='");
    for (size_t i = 0; command_at(i); i++)
        output_format(output, "%s ", command_at(i)->name);
    output_text(output, "--help --version'\n"
                        "    fi\n"
                        "    mapfile -t COMPREPLY < <(compgen -W \"$words\" -- \"$current\")\n"
                        "}\n"
                        "complete -o default -F _rectcover rectcover\n");
}
