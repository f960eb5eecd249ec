CREATE TABLE `channels` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`platform` text NOT NULL,
	`external_id` text NOT NULL,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `channels_external` ON `channels` (`platform`,`external_id`);--> statement-breakpoint
CREATE INDEX `channels_league` ON `channels` (`league_id`);--> statement-breakpoint
CREATE TABLE `imports` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`state` text NOT NULL,
	`file_name` text NOT NULL,
	`created_at` integer NOT NULL,
	`bytes` blob,
	`digest` text NOT NULL,
	`replaced` text,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `imports_league` ON `imports` (`league_id`,`state`);--> statement-breakpoint
CREATE TABLE `jobs` (
	`league_id` integer NOT NULL,
	`kind` text NOT NULL,
	`weekday` integer NOT NULL,
	`time` text,
	`due_at` integer,
	PRIMARY KEY(`league_id`, `kind`),
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `jobs_due` ON `jobs` (`due_at`);--> statement-breakpoint
CREATE TABLE `leagues` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`name` text NOT NULL,
	`chosen` text NOT NULL
);
--> statement-breakpoint
CREATE TABLE `stashes` (
	`key` text PRIMARY KEY NOT NULL,
	`text` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE `warnings` (
	`league_id` integer NOT NULL,
	`text` text NOT NULL,
	`told` integer DEFAULT false NOT NULL,
	`created_at` integer NOT NULL,
	PRIMARY KEY(`league_id`, `text`),
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `pages` (
	`post_id` integer NOT NULL,
	`number` integer NOT NULL,
	`external_id` text NOT NULL,
	`digest` text NOT NULL,
	PRIMARY KEY(`post_id`, `number`),
	FOREIGN KEY (`post_id`) REFERENCES `posts`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `pages_external` ON `pages` (`external_id`);--> statement-breakpoint
CREATE TABLE `posts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`channel_id` integer NOT NULL,
	`key` text,
	`subject` text NOT NULL,
	`stale` integer DEFAULT 1 NOT NULL,
	`attempt` text,
	FOREIGN KEY (`channel_id`) REFERENCES `channels`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `posts_key` ON `posts` (`channel_id`,`key`);--> statement-breakpoint
CREATE INDEX `posts_stale` ON `posts` (`channel_id`) WHERE stale > 0;--> statement-breakpoint
CREATE TABLE `accounts` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`platform` text NOT NULL,
	`user_id` text NOT NULL,
	`name` text NOT NULL,
	`player_id` integer,
	`organiser` integer DEFAULT false NOT NULL,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE UNIQUE INDEX `accounts_user` ON `accounts` (`league_id`,`platform`,`user_id`);--> statement-breakpoint
CREATE INDEX `accounts_player` ON `accounts` (`player_id`);--> statement-breakpoint
CREATE TABLE `link_codes` (
	`code` text PRIMARY KEY NOT NULL,
	`account_id` integer NOT NULL,
	`kind` text NOT NULL,
	`expires_at` integer NOT NULL,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `players` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`name` text NOT NULL,
	`tee` text,
	`starting_index` integer,
	`pinned_index` integer,
	`guest` integer DEFAULT false NOT NULL,
	`regular` integer DEFAULT false NOT NULL,
	`removed` integer DEFAULT false NOT NULL,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `players_league` ON `players` (`league_id`);--> statement-breakpoint
CREATE TABLE `wishes` (
	`first_id` integer NOT NULL,
	`second_id` integer NOT NULL,
	`kind` text NOT NULL,
	PRIMARY KEY(`first_id`, `second_id`),
	FOREIGN KEY (`first_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`second_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `wishes_second` ON `wishes` (`second_id`);--> statement-breakpoint
CREATE TABLE `rounds` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`player_id` integer NOT NULL,
	`date` text NOT NULL,
	`stretch` text NOT NULL,
	`card` text,
	`total` integer,
	`tee_id` integer,
	`away_course` text,
	`away_tee` text,
	`rating` real,
	`slope` integer,
	`pcc` integer DEFAULT 0 NOT NULL,
	`deleted` integer DEFAULT false NOT NULL,
	`import_id` integer,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`tee_id`) REFERENCES `tees`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `rounds_player` ON `rounds` (`player_id`,`date`);--> statement-breakpoint
CREATE INDEX `rounds_tee` ON `rounds` (`tee_id`);--> statement-breakpoint
CREATE INDEX `rounds_import` ON `rounds` (`import_id`) WHERE import_id is not null;--> statement-breakpoint
CREATE TABLE `tees` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`course` text NOT NULL,
	`name` text NOT NULL,
	`rating` integer NOT NULL,
	`slope` integer NOT NULL,
	`pars` text NOT NULL,
	`indexes` text NOT NULL,
	`front` text,
	`back` text,
	`women` integer DEFAULT false NOT NULL,
	`removed` integer DEFAULT false NOT NULL,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `tees_league` ON `tees` (`league_id`);--> statement-breakpoint
CREATE TABLE `readings` (
	`message_id` integer NOT NULL,
	`entry_id` integer NOT NULL,
	`marks` text NOT NULL,
	PRIMARY KEY(`message_id`, `entry_id`),
	FOREIGN KEY (`message_id`) REFERENCES `score_messages`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`entry_id`) REFERENCES `entries`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `readings_entry` ON `readings` (`entry_id`);--> statement-breakpoint
CREATE TABLE `score_changes` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`message_id` integer NOT NULL,
	`entry_id` integer NOT NULL,
	`how` text NOT NULL,
	`at` integer NOT NULL,
	`changes` text NOT NULL,
	FOREIGN KEY (`message_id`) REFERENCES `score_messages`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`entry_id`) REFERENCES `entries`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `score_changes_entry` ON `score_changes` (`entry_id`);--> statement-breakpoint
CREATE INDEX `score_changes_message` ON `score_changes` (`message_id`);--> statement-breakpoint
CREATE TABLE `score_messages` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`week_id` integer NOT NULL,
	`thread_id` integer,
	`external_id` text,
	`account_id` integer,
	`by_organiser` integer DEFAULT false NOT NULL,
	`text` text NOT NULL,
	`posted_at` real NOT NULL,
	`edited_at` real,
	`outcome` text NOT NULL,
	`reply` text,
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`thread_id`) REFERENCES `threads`(`id`) ON UPDATE no action ON DELETE set null,
	FOREIGN KEY (`account_id`) REFERENCES `accounts`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `score_messages_week` ON `score_messages` (`week_id`,`posted_at`);--> statement-breakpoint
CREATE UNIQUE INDEX `score_messages_external` ON `score_messages` (`external_id`,`thread_id`);--> statement-breakpoint
CREATE INDEX `score_messages_account` ON `score_messages` (`account_id`);--> statement-breakpoint
CREATE TABLE `threads` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`channel_id` integer NOT NULL,
	`week_id` integer NOT NULL,
	`external_id` text NOT NULL,
	`starter_id` text NOT NULL,
	FOREIGN KEY (`channel_id`) REFERENCES `channels`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE UNIQUE INDEX `threads_external` ON `threads` (`external_id`,`channel_id`);--> statement-breakpoint
CREATE INDEX `threads_week` ON `threads` (`week_id`);--> statement-breakpoint
CREATE TABLE `blinds` (
	`entry_id` integer NOT NULL,
	`team` integer NOT NULL,
	PRIMARY KEY(`entry_id`, `team`),
	FOREIGN KEY (`entry_id`) REFERENCES `entries`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE TABLE `entries` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`week_id` integer NOT NULL,
	`player_id` integer NOT NULL,
	`team` integer NOT NULL,
	`tee_id` integer NOT NULL,
	`index` integer NOT NULL,
	`source` text NOT NULL,
	`spread` real NOT NULL,
	`spread_provisional` integer DEFAULT false NOT NULL,
	`round_id` integer,
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`tee_id`) REFERENCES `tees`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`round_id`) REFERENCES `rounds`(`id`) ON UPDATE no action ON DELETE set null
);
--> statement-breakpoint
CREATE INDEX `entries_week` ON `entries` (`week_id`,`player_id`);--> statement-breakpoint
CREATE INDEX `entries_player` ON `entries` (`player_id`);--> statement-breakpoint
CREATE INDEX `entries_round` ON `entries` (`round_id`);--> statement-breakpoint
CREATE INDEX `entries_tee` ON `entries` (`tee_id`);--> statement-breakpoint
CREATE TABLE `seasons` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`name` text NOT NULL,
	`scoring` text,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `seasons_league` ON `seasons` (`league_id`);--> statement-breakpoint
CREATE TABLE `signups` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`week_id` integer NOT NULL,
	`player_id` integer NOT NULL,
	`answer` text NOT NULL,
	FOREIGN KEY (`week_id`) REFERENCES `weeks`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`player_id`) REFERENCES `players`(`id`) ON UPDATE no action ON DELETE cascade
);
--> statement-breakpoint
CREATE INDEX `signups_week` ON `signups` (`week_id`,`player_id`);--> statement-breakpoint
CREATE INDEX `signups_player` ON `signups` (`player_id`);--> statement-breakpoint
CREATE TABLE `weeks` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`league_id` integer NOT NULL,
	`season_id` integer NOT NULL,
	`date` text NOT NULL,
	`tee_id` integer NOT NULL,
	`stretch` text NOT NULL,
	`state` text NOT NULL,
	`terms` text,
	`counted` text,
	`reopened_at` integer,
	`import_id` integer,
	FOREIGN KEY (`league_id`) REFERENCES `leagues`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`season_id`) REFERENCES `seasons`(`id`) ON UPDATE no action ON DELETE cascade,
	FOREIGN KEY (`tee_id`) REFERENCES `tees`(`id`) ON UPDATE no action ON DELETE no action,
	FOREIGN KEY (`import_id`) REFERENCES `imports`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `weeks_league` ON `weeks` (`league_id`,`date`);--> statement-breakpoint
CREATE INDEX `weeks_tee` ON `weeks` (`tee_id`);