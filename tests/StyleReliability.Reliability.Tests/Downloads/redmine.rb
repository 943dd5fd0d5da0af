# Fills a copy of Redmine's database with made-up issues, and serves it on this machine. It prints the port and two keys.
require "webrick"
require "webrick/https"
require "./config/environment"

Setting.rest_api_enabled = "1"
Setting.notified_events = []
Redmine::DefaultData::Loader.load("en") if Redmine::DefaultData::Loader.no_data?
admin = User.find_by!(admin: true)
trackers = Tracker.all.index_by(&:name)
statuses = IssueStatus.all.index_by(&:name)
found_in = IssueCustomField.create!(name: "Affected version", field_format: "version", is_for_all: true, trackers: trackers.values)
team = IssueCustomField.create!(name: "Team", field_format: "enumeration", is_for_all: true, is_filter: true, trackers: trackers.values)
teams = ["Web", "Apps, \"new\""].map { |name| team.enumerations.create!(name: name) }

def project(identifier, trackers, is_public:)
  Project.create!(name: identifier, identifier: identifier, is_public: is_public, trackers: trackers.values, enabled_module_names: ["issue_tracking"])
end

def user(login)
  User.create!(login: login, firstname: "Test", lastname: login, mail: "#{login}@example.org")
end

shop = project("shop", trackers, is_public: false)
site = project("site", trackers, is_public: true)
member = user("member")
Member.create!(project: shop, user: member, roles: [Role.find_by!(name: "Reporter")])
versions = ["4.1", "4.2"].map { |name| Version.create!(project: shop, name: name) }

# The ids follow FakeIssue's rules: every fifth is a feature, every seventh is rejected, and every third is open.
issues = (1..470).map do |id|
  created = Time.utc(2026, 1, 5) + (id - 1) % 450 * 19_111
  status = id % 7 == 0 ? "Rejected" : id % 3 == 0 ? "New" : "Closed"
  { id: id, project_id: (id <= 450 ? shop : site).id, tracker_id: trackers[id % 5 == 0 ? "Feature" : "Bug"].id,
    status_id: statuses[status].id, priority_id: IssuePriority.default.id, author_id: admin.id, subject: "=Issue #{id}",
    created_on: created, updated_on: created, closed_on: created + 3600, root_id: id, lft: 1, rgt: 2 }
end
Issue.insert_all!(issues)
CustomValue.insert_all!((1..450).flat_map do |id|
  { found_in => versions, team => teams }.map do |field, values|
    { customized_type: "Issue", customized_id: id, custom_field_id: field.id, value: values[id <= 210 ? 0 : 1].id.to_s }
  end
end)

keys = [member, user("outsider")].map(&:api_key)
Rack::Handler::WEBrick.run(Rails.application, Host: "127.0.0.1", Port: 0, AccessLog: [], Logger: WEBrick::Log.new(File::NULL)) do |server|
  puts "ready #{server.config[:Port]} #{keys.join(" ")}"
  $stdout.flush

  # It ends with the test, even if that is killed.
  Thread.new { $stdin.read; exit! }
end
